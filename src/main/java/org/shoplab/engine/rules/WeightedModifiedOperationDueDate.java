package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.uncertainty.ShopModel;

/** The time until the modified operation due date, over the weight, least first. It weights as Kanet and Li (2004) do. */
public final class WeightedModifiedOperationDueDate extends DispatchingRule {
    @Override
    double priority(Floor floor, int operation, int job) {
        ShopModel model = floor.model();
        return -Math.max(model.operationDue(operation) - floor.now(), model.mean(operation)) / model.weight(job);
    }
}
