package org.shoplab.lab.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.formats.shops.ShopDifference;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.items.Items;
import org.shoplab.lab.scenarios.Difference;
import org.shoplab.lab.scenarios.SavedScenario;
import org.shoplab.lab.scenarios.ScenarioService;
import org.shoplab.lab.shops.SavedShop;
import org.shoplab.lab.shops.ShopService;

/** Tells how a run's inputs differ from those that its scenario would have now. */
@ApplicationScoped
@Transactional
public class RerunService {
    private static final int MOST_EDITS_LISTED = 100;

    /**
     * What has changed since a run started. New names for the scenario and the shop do not count.
     *
     * @param shopVersion the one that the scenario would run on now
     * @param edits the first of the {@code editCount} differences, the scenario's before the shop's
     * @param misfit why the scenario cannot run as it is now; absent if it can
     */
    public record ChangesSinceRun(
            long shopVersion,
            int editCount,
            List<ShopDifference.Edit> edits,
            @Nullable String misfit) {}

    private final Items items;
    private final ScenarioService scenarios;
    private final ShopService shops;

    RerunService(Items items, ScenarioService scenarios, ShopService shops) {
        this.items = items;
        this.scenarios = scenarios;
        this.shops = shops;
    }

    public ChangesSinceRun changesSince(long runId, Role needed) {
        Run run = items.find(Run.class, runId, needed);
        SavedScenario now = scenarios.get(run.scenarioId);
        SavedShop shop = shops.at(now.shopId(), now.shopVersion(), Role.VIEWER);
        List<ShopDifference.Edit> edits = Difference.ofInputs(
                run.scenario(),
                shop.versionId() == run.shopVersion.id ? shop.shop() : run.shopVersion.read(),
                now.scenario(),
                shop.shop());
        return new ChangesSinceRun(
                now.shopVersion() == null ? shop.about().version() : now.shopVersion(),
                edits.size(),
                edits.stream().limit(MOST_EDITS_LISTED).toList(),
                misfit(now, shop));
    }

    private static @Nullable String misfit(SavedScenario saved, SavedShop shop) {
        try {
            saved.scenario().checkFits(shop.shop());
            return null;
        } catch (InputException misfit) {
            return misfit.sentence();
        }
    }
}
