package org.shoplab.lab.scenarios;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.activity.Action;
import org.shoplab.lab.activity.Kind;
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
    private final Items items;
    private final ShopService shops;

    ScenarioService(Items items, ShopService shops) {
        this.items = items;
        this.shops = shops;
    }

    public SavedScenario create(long shopId, Scenario scenario) {
        return add(shopId, scenario, "");
    }

    private SavedScenario add(long shopId, Scenario scenario, String detail) {
        SavedShop shop = shops.hold(shopId);
        scenario.checkFits(shop.shop());
        StoredScenario stored = new StoredScenario();
        stored.shop = StoredShop.findById(shopId);
        stored.write(scenario);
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

    /** A team's scenarios, of one shop or of all. Among all, those of an archived shop count as archived. */
    public Listing<SavedScenario> list(long teamId, @Nullable Long shopId, ListQuery query) {
        String archived =
                shopId == null ? "(case when it.shop.archived then true else it.archived end)" : "it.archived";
        return items.search(StoredScenario.class, teamId, query)
                .where("it.shop.id = ?", shopId)
                .where(archived + " = ?", query.archived())
                .matching("it.name", "it.shop.name", "author.name")
                .newestFirst(StoredScenario::read);
    }

    /** Saving what is already there changes nothing, and so conflicts with nothing. */
    public SavedScenario replace(long id, Scenario scenario, @Nullable Long seenVersion) {
        StoredScenario stored = items.lock(StoredScenario.class, id, Role.EDITOR);
        if (!Difference.between(stored.read().scenario(), scenario).isEmpty()) {
            stored.checkVersion(seenVersion);
            scenario.checkFits(shops.get(stored.shop.id).shop());
            write(stored, scenario);
        }
        return stored.read();
    }

    public SavedScenario change(long id, Change change) {
        StoredScenario stored = items.lock(StoredScenario.class, id, Role.EDITOR);
        items.apply(
                change, stored, name -> write(stored, stored.read().scenario().withName(name)));
        return stored.read();
    }

    private void write(StoredScenario stored, Scenario scenario) {
        stored.checkInUse();
        String detail = Difference.describe(stored.read().scenario(), scenario);
        stored.write(scenario);
        items.edited(stored, detail);
    }

    /** In another team, the copy gets a copy of the shop too, unless that team has an equal one. */
    public SavedScenario copy(long id, Copy copy) {
        SavedScenario original = get(id);
        About about = original.about();
        long shopId = shops.equalIn(copy.teamFor(about), original.shopId());
        return add(shopId, original.scenario().withName(copy.nameFor(about)), copy.describe(about));
    }

    public About delete(long id) {
        return items.delete(items.lock(StoredScenario.class, id, Role.EDITOR));
    }

    void keepShops(@Observes Items.Deleting deleting) {
        if (deleting.item() instanceof StoredShop shop) {
            deleting.refuseIfItHas(StoredScenario.count("shop", shop), Kind.SCENARIO);
        }
    }
}
