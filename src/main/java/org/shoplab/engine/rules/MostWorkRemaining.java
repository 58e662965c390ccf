package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Queues;

/** The job with the most work left first (Conway, Maxwell and Miller 1967). */
public final class MostWorkRemaining extends DispatchingRule {
    @Override
    double priority(Queues queues, Candidate start) {
        return start.workLeft();
    }
}
