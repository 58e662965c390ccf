package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Queues;

/** The operation that has been in the queue longest first (Conway, Maxwell and Miller 1967). */
public final class FirstComeFirstServed extends DispatchingRule {
    @Override
    double priority(Queues queues, Candidate start) {
        return -queues.waitingSince(start.operation());
    }
}
