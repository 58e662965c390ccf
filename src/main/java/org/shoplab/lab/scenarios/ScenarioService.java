package org.shoplab.lab.scenarios;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.lists.ComputedList;
import org.shoplab.engine.shop.Shop;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.activity.Action;
import org.shoplab.lab.items.About;
import org.shoplab.lab.items.Change;
import org.shoplab.lab.items.Copy;
import org.shoplab.lab.items.Items;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.shops.SavedShop;
import org.shoplab.lab.shops.ShopService;
import org.shoplab.lab.shops.StoredShop;

/** Stores and finds scenarios. It stores none that its shop could not run. */
@ApplicationScoped
@Transactional
public class ScenarioService {
    private static final int MOST_OFFERED = 200;

    private final Items items;
    private final ShopService shops;

    ScenarioService(Items items, ShopService shops) {
        this.items = items;
        this.shops = shops;
    }

    public SavedScenario create(long shopId, Pinned content) {
        return add(shops.hold(shopId), content, "");
    }

    private SavedScenario add(SavedShop shop, Pinned content, String detail) {
        content.scenario()
                .checkFits(
                        (content.shopVersion() == null ? shop : shops.at(shop.id(), content.shopVersion(), Role.VIEWER))
                                .shop());
        StoredScenario stored = new StoredScenario();
        stored.shop = StoredShop.findById(shop.id());
        stored.write(content);
        items.add(stored, shop.about().teamId(), Action.CREATED, detail);
        return stored.read();
    }

    public SavedScenario get(long id, Role needed) {
        return items.find(StoredScenario.class, id, needed).read();
    }

    public SavedScenario get(long id) {
        return get(id, Role.VIEWER);
    }

    /** The scenario, held so that it cannot be changed or deleted while a run of it is added. */
    public SavedScenario hold(long id) {
        StoredScenario stored = items.lock(StoredScenario.class, id, Role.EDITOR);
        stored.checkInUse();
        return stored.read();
    }

    /** A team's scenarios, of one shop or of all. Among all, those of an archived shop count as archived. Their plans are empty. */
    public Listing<SavedScenario> list(long teamId, @Nullable Long shopId, ListQuery query) {
        String archived =
                shopId == null ? "(case when it.shop.archived then true else it.archived end)" : "it.archived";
        return items.search(StoredScenario.class, teamId, query)
                .where("it.shop.id = ?", shopId)
                .where(archived + " = ?", query.archived())
                .matching("it.name", "it.shop.name", "author.name")
                .newestFirst(StoredScenario::readOutline);
    }

    /** Those of these that the team has, in this order, with empty plans. */
    public List<SavedScenario> withIds(long teamId, List<Long> ids) {
        return items
                .search(StoredScenario.class, teamId, ListQuery.first(Math.max(1, ids.size())))
                .where("it.id in ?", ids)
                .oldestFirst(StoredScenario::readOutline)
                .items()
                .stream()
                .sorted(Comparator.comparingInt(saved -> ids.indexOf(saved.id())))
                .toList();
    }

    /** The ones already chosen, and then the latest of those in use. These go by age, so that a plant comes before its variant. */
    public List<SavedScenario> toChooseFrom(long teamId, List<Long> chosen) {
        return Stream.concat(
                        withIds(teamId, chosen).stream(),
                        list(teamId, null, ListQuery.first(MOST_OFFERED)).items().stream()
                                .filter(saved -> !chosen.contains(saved.id()))
                                .sorted(Comparator.comparingLong(SavedScenario::id)))
                .toList();
    }

    /** Saving what is already there changes nothing, and so conflicts with nothing. */
    public SavedScenario replace(long id, Pinned content, @Nullable Long seenVersion) {
        StoredScenario stored = items.lock(StoredScenario.class, id, Role.EDITOR);
        if (!Difference.between(stored.read().content(), content).isEmpty()) {
            stored.checkVersion(seenVersion);
            content.scenario()
                    .checkFits(shops.at(stored.shop.id, content.shopVersion(), Role.VIEWER)
                            .shop());
            write(stored, content);
        }
        return stored.read();
    }

    public SavedScenario change(long id, Change change) {
        StoredScenario stored = items.lock(StoredScenario.class, id, Role.EDITOR);
        items.apply(
                change, stored, name -> write(stored, stored.read().content().named(name)));
        return stored.read();
    }

    private void write(StoredScenario stored, Pinned content) {
        stored.checkInUse();
        String detail = Difference.describe(stored.read().content(), content);
        stored.write(content);
        items.edited(stored, detail);
    }

    /** In another team, the copy gets a copy of the shop's version too, unless that team has an equal one. */
    public SavedScenario copy(long id, Copy copy) {
        SavedScenario original = get(id);
        About about = original.about();
        SavedShop shop = shops.at(original.shopId(), original.shopVersion(), Role.VIEWER);
        checkCopyFits(original, shop.shop(), "Its shop has changed, so correct the scenario first.");
        Pinned content = original.content().named(copy.nameFor(about));
        if (copy.teamFor(about) == about.teamId()) {
            return add(shops.hold(original.shopId()), content, copy.describe(about));
        }
        long shopId = shops.equalIn(copy.teamFor(about), shop);
        return add(shops.hold(shopId), Pinned.following(content.scenario()), copy.describe(about));
    }

    /** Gives a variant the scenarios that its original has in use. */
    public void copyAll(long originalId, long variantId) {
        SavedShop variant = shops.hold(variantId);
        for (SavedScenario original : inUseOn(originalId)) {
            checkCopyFits(
                    original,
                    variant.shop(),
                    "To save the variant without scenarios, untick \"Copy its scenarios\", or in the API send \"scenarios\": false.");
            add(variant, Pinned.following(original.scenario()), "copied for a variant");
        }
    }

    private static void checkCopyFits(SavedScenario original, Shop shop, String remedy) {
        try {
            original.scenario().checkFits(shop);
        } catch (InputException misfit) {
            throw new InputException("the scenario %s cannot be copied. %s %s"
                    .formatted(Words.quoted(original.about().name()), misfit.sentence(), remedy));
        }
    }

    /** For each scenario that follows a shop and that its latest version no longer suits, why. */
    public List<String> misfits(long shopId) {
        List<String> reasons = new ArrayList<>();
        for (SavedScenario saved : inUseOn(shopId)) {
            try {
                if (saved.shopVersion() == null) {
                    saved.scenario().checkFits(shops.get(shopId).shop());
                }
            } catch (InputException misfit) {
                reasons.add("%s cannot run on the latest version. %s"
                        .formatted(Words.quoted(saved.about().name()), misfit.sentence()));
            }
        }
        return reasons;
    }

    /** Each is read when its turn comes, since their plans may be large. */
    private List<SavedScenario> inUseOn(long shopId) {
        List<StoredScenario> stored = StoredScenario.list(
                "shop.id = ?1 and not archived order by id",
                shops.about(shopId, Role.VIEWER).id());
        return ComputedList.of(stored.size(), index -> stored.get(index).read());
    }

    public About delete(long id) {
        return items.delete(items.lock(StoredScenario.class, id, Role.EDITOR));
    }

    void keepShops(@Observes Items.Deleting deleting) {
        if (deleting.item() instanceof StoredShop shop) {
            deleting.refuseIfItHas(StoredScenario.find("shop = ?1 order by id", shop));
        }
    }
}
