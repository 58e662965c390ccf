package org.shoplab.lab.shops;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.reading.FormerNames;
import org.shoplab.formats.shops.GroupSuccessors;
import org.shoplab.formats.shops.ShopDifference;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.activity.Action;
import org.shoplab.lab.items.About;
import org.shoplab.lab.items.Change;
import org.shoplab.lab.items.Copy;
import org.shoplab.lab.items.Dependents;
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
        return add(teamId, shop, null, FormerNames.NONE, "");
    }

    public ShopEntry createVariant(long originalId, Shop variant) {
        SavedShop original = hold(originalId);
        String changes =
                ShopDifference.summary(ShopDifference.between(original.shop().named(variant.name()), variant));
        return add(
                original.about().teamId(),
                variant,
                originalId,
                formerNames(originalId).in(variant, GroupSuccessors.between(original.shop(), variant)),
                "a variant of " + Words.quoted(original.shop().name()) + (changes.isEmpty() ? "" : ". " + changes));
    }

    private ShopEntry add(long teamId, Shop shop, @Nullable Long originalId, FormerNames formerNames, String detail) {
        StoredShop stored = new StoredShop();
        stored.originalId = originalId;
        stored.describe(shop);
        stored.remember(formerNames);
        items.add(stored, teamId, Action.CREATED, detail);
        ShopVersion.add(
                stored,
                shop,
                detail.isEmpty()
                        ? "%s on %s"
                                .formatted(
                                        Words.count(stored.jobCount, "job"),
                                        Words.count(stored.machineCount, "machine"))
                        : Words.capitalised(detail));
        return stored.entry();
    }

    public SavedShop get(long id, Role needed) {
        return read(items.find(StoredShop.class, id, needed));
    }

    public SavedShop get(long id) {
        return get(id, Role.VIEWER);
    }

    /** The version with this number, or the latest. */
    public SavedShop at(long id, @Nullable Long number, Role needed) {
        StoredShop stored = items.find(StoredShop.class, id, needed);
        return read(
                stored,
                number == null
                        ? stored.version
                        : new Range(1, stored.version).checkWhole("the shop's version", number));
    }

    /** Without reading the document, which may be large. */
    public About about(long id, Role needed) {
        return items.find(StoredShop.class, id, needed).about();
    }

    /** The names that its groups had in earlier versions, and those that imports were told of. */
    public FormerNames formerNames(long id) {
        return items.find(StoredShop.class, id, Role.VIEWER).formerNames();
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
        return read(stored, stored.version);
    }

    private static SavedShop read(StoredShop stored, int number) {
        ShopVersion version = ShopVersion.of(stored, number);
        return new SavedShop(stored.entry(), version.id, version.read());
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

    /** As {@link #replace}, for an import. It remembers the groups that were chosen for the file's names, so that the next need not ask. */
    public ShopEntry replace(long id, Shop shop, @Nullable Long seenVersion, Map<String, String> chosenGroups) {
        ShopEntry entry = replace(id, shop, seenVersion);
        StoredShop stored = items.find(StoredShop.class, id, Role.EDITOR);
        stored.remember(stored.formerNames().in(shop, chosenGroups));
        return entry;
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
        stored.remember(stored.formerNames().in(after, GroupSuccessors.between(before, after)));
        StringJoiner detail = new StringJoiner("; ");
        if (!after.name().equals(before.name())) {
            detail.add(Change.describeRenaming(before.name()));
        }
        List<ShopDifference.Edit> edits = ShopDifference.between(before.named(after.name()), after);
        if (!edits.isEmpty()) {
            detail.add(ShopDifference.summary(edits));
        }
        items.edited(stored, detail.toString());
        ShopVersion.add(stored, after, Words.capitalised(detail.toString()));
    }

    /** Copies the latest version, without its scenarios. */
    public ShopEntry copy(long id, Copy copy) {
        return copy(get(id), copy);
    }

    private ShopEntry copy(SavedShop original, Copy copy) {
        About about = original.about();
        return add(
                copy.teamFor(about),
                original.shop().named(copy.nameFor(about)),
                null,
                formerNames(about.id()),
                copy.describe(about));
    }

    /** The id of a shop in another team that equals this one, copying it there if that team has none. */
    public long equalIn(long teamId, SavedShop original) {
        visitor.requireEditable(teamId);
        Locks.COPIES.hold();
        return ShopVersion.<ShopVersion>find(
                        "shop.teamId = ?1 and shop.name = ?2 and not shop.archived and number = shop.version and document = ?3",
                        teamId,
                        original.shop().name(),
                        ShopDocument.write(original.shop()))
                .firstResultOptional()
                .map(equal -> equal.shop.id)
                .orElseGet(() -> copy(original, new Copy(teamId, original.shop().name()))
                        .about()
                        .id());
    }

    void keepTeams(@Observes TeamService.Deleting deleting) {
        new Dependents(StoredShop.find("teamId = ?1 order by id", deleting.teamId())).refuseToDelete("the team", "has");
    }

    public About delete(long id) {
        return items.delete(items.lock(StoredShop.class, id, Role.EDITOR));
    }
}
