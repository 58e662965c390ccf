package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Queues;

/** The job with the least work left first (Conway, Maxwell and Miller 1967). */
public final class LeastWorkRemaining extends DispatchingRule {
    @Override
    double priority(Queues queues, Candidate start) {
        return -start.workLeft();
    }
}
