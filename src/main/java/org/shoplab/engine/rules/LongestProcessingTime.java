package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Queues;

/** The greatest mean duration first (Graham 1969). */
public final class LongestProcessingTime extends DispatchingRule {
    @Override
    double priority(Queues queues, Candidate start) {
        return start.time();
    }
}
