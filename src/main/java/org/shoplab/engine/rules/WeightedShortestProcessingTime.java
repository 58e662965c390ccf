package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Queues;

/** The least mean duration for its weight first (Smith 1956). */
public final class WeightedShortestProcessingTime extends DispatchingRule {
    @Override
    double priority(Queues queues, Candidate start) {
        return -start.time() / start.weight();
    }
}
