package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Floor;

/** The least time until the due date for each unit of work left first (Berry and Rao 1975). */
public final class CriticalRatio extends DispatchingRule {
    @Override
    double priority(Floor floor, int operation, int job) {
        double work = floor.model().workFrom(operation);
        return work == 0 ? Double.POSITIVE_INFINITY : -(floor.model().due(job) - floor.now()) / work;
    }
}
