package org.shoplab.testing;

import java.util.List;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.LocalResults;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ScenarioDocument;
import org.shoplab.formats.text.TextFile;

/** Runs scenarios in this process. In their fields, ' stands for ". */
public final class Simulations {
    private Simulations() {}

    public static Scenario scenario(String fields) {
        return ScenarioDocument.read(new TextFile("Scenario", ("{'format': 1, " + fields + "}").replace('\'', '"')));
    }

    public static LocalResults run(Shop shop, String fields) {
        return run(shop, scenario(fields));
    }

    public static LocalResults run(Shop shop, Scenario scenario) {
        return LocalResults.run(new Experiment(shop, scenario), round -> round.cutInto(1000), 1, true, done -> {});
    }

    /** Two jobs that want one saw at once: 10 minutes due at 12, and 20 due at 21. */
    public static Shop saws(int machines) {
        return new Shop(
                "Saws",
                "minutes",
                List.of(new Group("Saw", machines, null)),
                List.of(
                        Shops.job("Short", 12, new Operation("Saw", 10)),
                        Shops.job("Long", 21, new Operation("Saw", 20))));
    }
}
