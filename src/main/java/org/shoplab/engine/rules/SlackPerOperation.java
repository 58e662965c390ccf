package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Floor;

/** The least slack for each remaining operation first (Conway, Maxwell and Miller 1967). */
public final class SlackPerOperation extends DispatchingRule {
    @Override
    double priority(Floor floor, int operation, int job) {
        int left = floor.model().layout().lastOperation(job) - operation + 1;
        return -slack(floor, operation, job) / left;
    }
}
