package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Queues;

/** The job with the least time to spare first (Conway, Maxwell and Miller 1967). */
public final class LeastSlack extends DispatchingRule {
    @Override
    double priority(Queues queues, Candidate start) {
        return -start.slack();
    }
}
