package org.shoplab.lab.comparisons;

import java.util.List;
import java.util.stream.Stream;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.formats.shops.ShopDifference;
import org.shoplab.lab.scenarios.Difference;

/** What differs between the inputs of a run and those of the baseline. */
final class Inputs {
    private Inputs() {}

    /** The scenario's differences come first, since a shop's may be many. */
    static List<ShopDifference.Edit> between(Experiment baseline, Experiment other) {
        return Stream.concat(
                        Difference.between(baseline.scenario(), other.scenario()).stream()
                                .map(field -> new ShopDifference.Edit(
                                        "Scenario", field.field(), field.before(), field.after())),
                        ShopDifference.between(
                                baseline.shop(),
                                other.shop().named(baseline.shop().name()))
                                .stream())
                .toList();
    }
}
