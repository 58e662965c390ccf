package org.shoplab.lab.comparisons;

import java.util.List;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.formats.shops.ShopDifference;
import org.shoplab.lab.scenarios.Difference;

/** What differs between the inputs of a run and those of the baseline. */
final class Inputs {
    private Inputs() {}

    static List<ShopDifference.Edit> between(Experiment baseline, Experiment other) {
        return Difference.ofInputs(baseline.scenario(), baseline.shop(), other.scenario(), other.shop());
    }
}
