package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Floor;

/** The greatest mean duration first (Graham 1969). */
public final class LongestProcessingTime extends DispatchingRule {
    @Override
    double priority(Floor floor, int operation, int job) {
        return floor.model().mean(operation);
    }
}
