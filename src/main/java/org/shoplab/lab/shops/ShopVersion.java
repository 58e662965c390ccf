package org.shoplab.lab.shops;

import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.util.Map;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.json.JsonReader;
import org.shoplab.formats.text.TextFile;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.memory.RequestHeap;
import org.shoplab.lab.platform.Row;

/** A shop as it was at one time. */
@Entity
@Immutable
@Table(name = "shop_versions")
public class ShopVersion extends Row {
    private static final ParsedShops PARSED = new ParsedShops();

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public StoredShop shop;

    public int number;

    /** It may be large, and a list of runs needs only the number. */
    @Basic(fetch = FetchType.LAZY)
    public String document;

    public Instant createdAt;

    @ManyToOne(fetch = FetchType.LAZY)
    public @Nullable User createdBy;

    public String summary;

    static void add(StoredShop stored, Shop shop, String summary) {
        ShopVersion version = new ShopVersion();
        version.shop = stored;
        version.number = stored.version;
        version.document = ShopDocument.write(shop);
        // It states defaults that the user's file may lack, and a version that cannot be read again must not be stored.
        JsonReader.checkSize(version.document);
        version.createdAt = stored.updatedAt;
        version.createdBy = stored.updatedBy;
        version.summary = summary;
        version.persist();
    }

    VersionEntry entry() {
        return new VersionEntry(number, createdAt, createdBy == null ? null : createdBy.author(), summary);
    }

    public static ShopVersion latestOf(StoredShop stored) {
        return of(stored, stored.version);
    }

    static ShopVersion of(StoredShop stored, int number) {
        return ShopVersion.<ShopVersion>find("shop = ?1 and number = ?2", stored, number)
                .firstResultOptional()
                .orElseThrow(NotFoundException::new);
    }

    /** In a request, it first waits until the heap has room. */
    public Shop read() {
        ShopFootprint footprint = footprint();
        RequestHeap.reserve(Map.of("work on a shop", footprint.working(), "shop version " + id, footprint.held()));
        return PARSED.get(
                new ParsedShops.Key(id, createdAt),
                () -> ShopDocument.read(new TextFile("the stored shop", select("document", String.class))));
    }

    public ShopFootprint footprint() {
        return new ShopFootprint(select("octet_length(document)", Integer.class));
    }

    /** By a query, because loading the field fails obscurely if the shop has just been deleted. */
    private <T> T select(String expression, Class<T> type) {
        T value = Panache.getEntityManager()
                .createQuery("select " + expression + " from ShopVersion where id = ?1", type)
                .setParameter(1, id)
                .getSingleResultOrNull();
        if (value == null) {
            throw new NotFoundException();
        }
        return value;
    }
}
