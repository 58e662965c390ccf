package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Queues;

/** The earliest due date first (Jackson 1955). */
public final class EarliestDueDate extends DispatchingRule {
    @Override
    double priority(Queues queues, int operation, int job) {
        return -queues.model().due(job);
    }
}
