package org.shoplab.lab.home;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.shoplab.formats.documents.ScenarioDocument;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.text.TextFile;
import org.shoplab.lab.scenarios.Pinned;
import org.shoplab.lab.scenarios.ScenarioService;
import org.shoplab.lab.shops.ShopEntry;
import org.shoplab.lab.shops.ShopService;

/** The example shops and their scenarios. */
@ApplicationScoped
public class Examples {
    private final ShopService shops;
    private final ScenarioService scenarios;

    Examples(ShopService shops, ScenarioService scenarios) {
        this.shops = shops;
        this.scenarios = scenarios;
    }

    /** Returns the report's plant. */
    @Transactional
    public ShopEntry addTo(long teamId) {
        ShopEntry plant = shops.create(teamId, ShopDocument.read(file("report-plant.json")));
        ShopEntry machineShop = shops.create(teamId, ShopDocument.read(file("machine-shop.json")));
        // Lists show the newest first, and the quick comparison should lead.
        add(plant, "report-study.json");
        add(machineShop, "faster-setups.json");
        add(machineShop, "machine-shop-policies.json");
        add(plant, "second-hobber.json");
        add(plant, "quick-comparison.json");
        return plant;
    }

    private void add(ShopEntry shop, String scenarioFile) {
        scenarios.create(shop.about().id(), Pinned.following(ScenarioDocument.read(file(scenarioFile))));
    }

    private static TextFile file(String name) {
        return TextFile.ofResource("/examples/" + name);
    }
}
