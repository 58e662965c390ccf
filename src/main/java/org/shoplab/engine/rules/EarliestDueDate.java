package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Floor;

/** The earliest due date first (Jackson 1955). */
public final class EarliestDueDate extends DispatchingRule {
    @Override
    double priority(Floor floor, int operation, int job) {
        return -floor.model().due(job);
    }
}
