package org.shoplab.engine.policy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shoplab.engine.plan.NamedPlan;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * All that the policies of one cell are made from.
 *
 * @param ownPlans those that the scenario brings
 * @param prepared the results of the cell's preparations, by their keys. A policy carries out any that is missing
 */
public record PolicyContext(ShopModel model, List<NamedPlan> ownPlans, Map<String, double[]> prepared) {
    /** With no plans of the user's, and nothing prepared yet. */
    public static PolicyContext of(ShopModel model) {
        return new PolicyContext(model, List.of(), Map.of());
    }

    double[] obtain(Preparation preparation, StopSignal stop) {
        return Optional.ofNullable(prepared.get(preparation.key())).orElseGet(() -> preparation.carryOut(model, stop));
    }
}
