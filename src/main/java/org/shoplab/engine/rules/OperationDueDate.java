package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Queues;

/** The earliest operation due date first (Kanet and Hayya 1982). */
public final class OperationDueDate extends DispatchingRule {
    @Override
    double priority(Queues queues, Candidate start) {
        return -start.operationDue();
    }
}
