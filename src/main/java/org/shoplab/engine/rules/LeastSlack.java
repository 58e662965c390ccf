package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Floor;

/** The job with the least time to spare first (Conway, Maxwell and Miller 1967). */
public final class LeastSlack extends DispatchingRule {
    @Override
    double priority(Floor floor, int operation, int job) {
        return -slack(floor, operation, job);
    }
}
