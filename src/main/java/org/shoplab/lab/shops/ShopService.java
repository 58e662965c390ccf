package org.shoplab.lab.shops;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.activity.Action;
import org.shoplab.lab.items.About;
import org.shoplab.lab.items.Change;
import org.shoplab.lab.items.Copy;
import org.shoplab.lab.items.Items;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.platform.Locks;
import org.shoplab.lab.teams.TeamService;

/** Stores and finds shops. Every change is a new version, so a run keeps the one that it used. */
@ApplicationScoped
@Transactional
public class ShopService {
    private final Visitor visitor;
    private final Items items;

    ShopService(Visitor visitor, Items items) {
        this.visitor = visitor;
        this.items = items;
    }

    public ShopEntry create(long teamId, Shop shop) {
        return add(teamId, shop, "");
    }

    private ShopEntry add(long teamId, Shop shop, String detail) {
        StoredShop stored = new StoredShop();
        stored.describe(shop);
        items.add(stored, teamId, Action.CREATED, detail);
        ShopVersion.add(stored, shop);
        return stored.entry();
    }

    public SavedShop get(long id, Role needed) {
        return read(items.find(StoredShop.class, id, needed));
    }

    public SavedShop get(long id) {
        return get(id, Role.VIEWER);
    }

    /** Without reading the document, which may be large. */
    public About about(long id, Role needed) {
        return items.find(StoredShop.class, id, needed).about();
    }

    public boolean isIn(long teamId, long id) {
        return StoredShop.count("teamId = ?1 and id = ?2", visitor.team(teamId).id(), id) > 0;
    }

    public Shop version(long id, int number) {
        return ShopVersion.of(items.find(StoredShop.class, id, Role.VIEWER), number)
                .read();
    }

    /** The shop, held so that it cannot be archived or deleted while something is added to it. */
    public SavedShop hold(long id) {
        StoredShop stored = items.lock(StoredShop.class, id, Role.EDITOR);
        stored.checkInUse();
        return read(stored);
    }

    private static SavedShop read(StoredShop stored) {
        ShopVersion latest = ShopVersion.of(stored, stored.version);
        return new SavedShop(stored.entry(), latest.id, latest.read());
    }

    public Listing<ShopEntry> list(long teamId, ListQuery query) {
        return items.search(StoredShop.class, teamId, query)
                .where("it.archived = ?", query.archived())
                .matching("it.name", "author.name")
                .newestFirst(StoredShop::entry);
    }

    /** Saving what is already there changes nothing, and so conflicts with nothing. */
    public ShopEntry replace(long id, Shop shop, @Nullable Long seenVersion) {
        StoredShop stored = items.lock(StoredShop.class, id, Role.EDITOR);
        Shop before = read(stored).shop();
        if (!shop.equals(before)) {
            stored.checkVersion(seenVersion);
            write(stored, before, shop);
        }
        return stored.entry();
    }

    public ShopEntry change(long id, Change change) {
        StoredShop stored = items.lock(StoredShop.class, id, Role.EDITOR);
        items.apply(change, stored, name -> {
            Shop before = read(stored).shop();
            write(stored, before, before.named(name));
        });
        return stored.entry();
    }

    private void write(StoredShop stored, Shop before, Shop after) {
        stored.checkInUse();
        stored.describe(after);
        StringJoiner detail = new StringJoiner("; ");
        if (!after.name().equals(before.name())) {
            detail.add(Change.describeRenaming(before.name()));
        }
        if (!after.equals(before.named(after.name()))) {
            detail.add("version %s, with %s on %s"
                    .formatted(
                            stored.version + 1,
                            Words.count(stored.jobCount, "job"),
                            Words.count(stored.machineCount, "machine")));
        }
        items.edited(stored, detail.toString());
        ShopVersion.add(stored, after);
    }

    /** Copies the latest version, without its scenarios. */
    public ShopEntry copy(long id, Copy copy) {
        return copy(get(id), copy);
    }

    private ShopEntry copy(SavedShop original, Copy copy) {
        About about = original.about();
        return add(copy.teamFor(about), original.shop().named(copy.nameFor(about)), copy.describe(about));
    }

    /** The id of an equal shop in the team, copying this one there if it has none. */
    public long equalIn(long teamId, long id) {
        if (about(id, Role.VIEWER).teamId() == visitor.requireEditable(teamId).id()) {
            return id;
        }
        SavedShop original = get(id);
        Locks.COPIES.hold();
        return ShopVersion.<ShopVersion>find(
                        "shop.teamId = ?1 and shop.name = ?2 and not shop.archived and number = shop.version and document = ?3",
                        teamId,
                        original.shop().name(),
                        ShopDocument.write(original.shop()))
                .firstResultOptional()
                .map(equal -> equal.shop.id)
                .orElseGet(() -> copy(original, new Copy(teamId, null)).about().id());
    }

    void keepTeams(@Observes TeamService.Deleting deleting) {
        long shops = StoredShop.count("teamId", deleting.teamId());
        if (shops > 0) {
            throw Refusal.conflict("The team has %s, counting archived ones, so it can be archived but not deleted."
                    .formatted(Words.count(shops, "shop")));
        }
    }

    public About delete(long id) {
        return items.delete(items.lock(StoredShop.class, id, Role.EDITOR));
    }
}
