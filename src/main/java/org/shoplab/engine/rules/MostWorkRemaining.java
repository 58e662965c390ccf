package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Floor;

/** The job with the most work left first (Conway, Maxwell and Miller 1967). */
public final class MostWorkRemaining extends DispatchingRule {
    @Override
    double priority(Floor floor, int operation, int job) {
        return floor.model().workFrom(operation);
    }
}
