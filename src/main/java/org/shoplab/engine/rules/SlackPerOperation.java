package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Queues;

/** The least slack for each remaining operation first (Conway, Maxwell and Miller 1967). */
public final class SlackPerOperation extends DispatchingRule {
    @Override
    double priority(Queues queues, Candidate start) {
        return -start.slack() / start.stepsLeft();
    }
}
