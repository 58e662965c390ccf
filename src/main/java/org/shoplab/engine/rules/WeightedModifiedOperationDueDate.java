package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Queues;

/** The time until the modified operation due date, over the weight, least first. It weights as Kanet and Li (2004) do. */
public final class WeightedModifiedOperationDueDate extends DispatchingRule {
    @Override
    double priority(Queues queues, Candidate start) {
        return -Math.max(start.operationDue() - start.now(), start.length()) / start.weight();
    }
}
