package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Queues;

/** The least mean duration first (Smith 1956). */
public final class ShortestProcessingTime extends DispatchingRule {
    @Override
    double priority(Queues queues, Candidate start) {
        return -start.time();
    }
}
