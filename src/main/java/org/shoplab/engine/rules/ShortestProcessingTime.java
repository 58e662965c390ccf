package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Floor;

/** The least mean duration first (Smith 1956). */
public final class ShortestProcessingTime extends DispatchingRule {
    @Override
    double priority(Floor floor, int operation, int job) {
        return -floor.model().mean(operation);
    }
}
