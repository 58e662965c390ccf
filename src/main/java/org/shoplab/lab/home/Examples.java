package org.shoplab.lab.home;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.shoplab.formats.documents.ScenarioDocument;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.text.TextFile;
import org.shoplab.lab.scenarios.Pinned;
import org.shoplab.lab.scenarios.ScenarioService;
import org.shoplab.lab.shops.ShopEntry;
import org.shoplab.lab.shops.ShopService;

/** The example shop and its scenarios. */
@ApplicationScoped
public class Examples {
    /** Lists show the newest first, and the quick one should lead. */
    private static final List<String> SCENARIOS =
            List.of("report-study.json", "second-hobber.json", "quick-comparison.json");

    private final ShopService shops;
    private final ScenarioService scenarios;

    Examples(ShopService shops, ScenarioService scenarios) {
        this.shops = shops;
        this.scenarios = scenarios;
    }

    @Transactional
    public ShopEntry addTo(long teamId) {
        ShopEntry shop = shops.create(teamId, ShopDocument.read(file("report-plant.json")));
        SCENARIOS.forEach(
                name -> scenarios.create(shop.about().id(), Pinned.following(ScenarioDocument.read(file(name)))));
        return shop;
    }

    private static TextFile file(String name) {
        return TextFile.ofResource("/examples/" + name);
    }
}
