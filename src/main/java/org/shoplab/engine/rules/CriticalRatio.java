package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Queues;

/** The least time until the due date for each unit of work left first (Berry and Rao 1975). */
public final class CriticalRatio extends DispatchingRule {
    @Override
    double priority(Queues queues, Candidate start) {
        return start.workLeft() == 0 ? Double.POSITIVE_INFINITY : -(start.due() - start.now()) / start.workLeft();
    }
}
