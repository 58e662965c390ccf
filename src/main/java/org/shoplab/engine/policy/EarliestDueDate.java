package org.shoplab.engine.policy;

import org.shoplab.engine.simulation.Floor;

/** The earliest due date first (Jackson 1955). */
final class EarliestDueDate extends DispatchingRule {
    @Override
    double priority(Floor floor, int operation, int job) {
        return -floor.model().due(job);
    }
}
