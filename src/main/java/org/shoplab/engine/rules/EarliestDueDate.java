package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Queues;

/** The earliest due date first (Jackson 1955). */
public final class EarliestDueDate extends DispatchingRule {
    @Override
    double priority(Queues queues, Candidate start) {
        return -start.earliestDue();
    }
}
