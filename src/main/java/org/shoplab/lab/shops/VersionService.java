package org.shoplab.lab.shops;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.shops.ShopDifference;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.items.About;
import org.shoplab.lab.items.Item;
import org.shoplab.lab.items.Items;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.lists.Search;

/** A shop's history, and its relatives. */
@ApplicationScoped
@Transactional
public class VersionService {
    /** Compares a variant with the shop that it was made from. */
    public static final String ORIGINAL = "original";

    private static final int MOST_VARIANTS_SHOWN = 20;

    /**
     * A version against an earlier one, or against its original.
     *
     * @param baseline the other side in words; empty if there is none
     */
    public record Changes(VersionEntry version, String baseline, List<ShopDifference.Edit> edits) {}

    /** The shop that one is a variant of, and the newest of its own variants. */
    public record Family(@Nullable About original, List<About> variants) {}

    private final Items items;
    private final ShopService shops;

    VersionService(Items items, ShopService shops) {
        this.items = items;
        this.shops = shops;
    }

    public Listing<VersionEntry> list(long shopId, ListQuery query) {
        return new Search<>(ShopVersion.class, query)
                .leftJoin("it.createdBy author")
                .where("it.shop = ?", items.find(StoredShop.class, shopId, Role.VIEWER))
                .matching("it.summary", "author.name")
                .newestFirst(ShopVersion::entry);
    }

    /** From a version's number, from {@link #ORIGINAL}, or by default from the version before. */
    public Changes changes(long shopId, int number, @Nullable String from) {
        StoredShop stored = items.find(StoredShop.class, shopId, Role.VIEWER);
        ShopVersion version = ShopVersion.of(stored, number);
        if (ORIGINAL.equals(from)) {
            if (stored.originalId == null) {
                throw new Refusal(Status.NOT_FOUND, "This shop is not a variant of another.");
            }
            Shop original = shops.get(stored.originalId).shop();
            return new Changes(
                    version.entry(),
                    original.name(),
                    ShopDifference.between(original, version.read().named(original.name())));
        }
        int earlier = from == null
                ? number - 1
                : new Range(1, stored.version).checkWhole("the version", Numbers.parseWhole("the version", from));
        return earlier == 0
                ? new Changes(version.entry(), "", List.of())
                : new Changes(
                        version.entry(),
                        "version " + earlier,
                        ShopDifference.between(ShopVersion.of(stored, earlier).read(), version.read()));
    }

    /** As a new version, so that the history loses nothing. */
    public ShopEntry restore(long shopId, int number) {
        items.lock(StoredShop.class, shopId, Role.EDITOR).checkInUse();
        return shops.replace(shopId, shops.version(shopId, number), null);
    }

    public Family family(long shopId) {
        StoredShop stored = items.find(StoredShop.class, shopId, Role.VIEWER);
        return new Family(
                stored.originalId == null ? null : shops.about(stored.originalId, Role.VIEWER),
                StoredShop.<StoredShop>find("originalId = ?1 and not archived order by id desc", shopId)
                        .range(0, MOST_VARIANTS_SHOWN - 1)
                        .list()
                        .stream()
                        .map(Item::about)
                        .toList());
    }
}
