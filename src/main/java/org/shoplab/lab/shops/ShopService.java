package org.shoplab.lab.shops;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.lab.accounts.TeamService;
import org.shoplab.lab.web.Listing;

/** Stores and finds the current team's shops. */
@ApplicationScoped
@Transactional
public class ShopService {
    private static final String LATEST = """
            from ShopVersion v where v.shop.teamId = ?1
            and v.number = (select max(number) from ShopVersion where shop = v.shop)
            """;

    private final TeamService teams;

    ShopService(TeamService teams) {
        this.teams = teams;
    }

    public SavedShop create(Shop shop) {
        StoredShop stored = new StoredShop();
        stored.teamId = teams.currentId();
        stored.name = shop.name();
        stored.createdAt = Instant.now();
        stored.persist();

        ShopVersion version = new ShopVersion();
        version.shop = stored;
        version.number = 1;
        version.document = ShopDocument.write(shop);
        version.jobCount = shop.jobs().size();
        version.operationCount = shop.operationCount();
        version.machineCount = shop.machineCount();
        version.createdAt = stored.createdAt;
        version.persist();
        return new SavedShop(stored.id, version.id, shop);
    }

    /** The latest version. */
    public SavedShop get(long id) {
        ShopVersion version = ShopVersion.<ShopVersion>find(LATEST + " and v.shop.id = ?2", teams.currentId(), id)
                .firstResultOptional()
                .orElseThrow(NotFoundException::new);
        return new SavedShop(id, version.id, version.read());
    }

    /** The newest first. */
    public Listing<ShopEntry> list(int page, int size) {
        String columns =
                "select v.shop.id, v.shop.name, v.jobCount, v.operationCount, v.machineCount, v.shop.createdAt ";
        return Listing.of(
                ShopVersion.find(columns + LATEST + " order by v.shop.id desc", teams.currentId())
                        .project(ShopEntry.class),
                page,
                size);
    }
}
