package org.shoplab.lab.editor;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.shop.Shop;
import org.shoplab.lab.scenarios.ScenarioService;
import org.shoplab.lab.shops.ShopEntry;
import org.shoplab.lab.shops.ShopService;

/** Makes variants. Random numbers follow the jobs' names and the seed, so a variant with the same scenarios meets the same luck. */
@ApplicationScoped
@Transactional
public class VariantService {
    private final ShopService shops;
    private final ScenarioService scenarios;

    VariantService(ShopService shops, ScenarioService scenarios) {
        this.shops = shops;
        this.scenarios = scenarios;
    }

    static String nameFor(Shop original) {
        return Names.marked(original.name(), " (variant)");
    }

    public ShopEntry create(long originalId, Shop variant, boolean withScenarios) {
        ShopEntry entry = shops.createVariant(originalId, variant);
        if (withScenarios) {
            scenarios.copyAll(originalId, entry.about().id());
        }
        return entry;
    }
}
