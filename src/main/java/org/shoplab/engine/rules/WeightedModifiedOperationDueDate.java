package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Queues;
import org.shoplab.engine.uncertainty.ShopModel;

/** The time until the modified operation due date, over the weight, least first. It weights as Kanet and Li (2004) do. */
public final class WeightedModifiedOperationDueDate extends DispatchingRule {
    @Override
    double priority(Queues queues, int operation, int job) {
        ShopModel model = queues.model();
        return -Math.max(model.operationDue(operation) - queues.now(), model.mean(operation)) / model.weight(job);
    }
}
