package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Queues;

/** COVERT (Carroll 1965), weighted as by Vepsalainen and Morton (1987): the likely cost of delay over the duration. */
public final class CostOverTime extends DispatchingRule {
    private final double waitingFactor;

    /** The factor is the longest wait that a job is thought to have ahead, as a multiple of its remaining work. */
    public CostOverTime(double waitingFactor) {
        this.waitingFactor = waitingFactor;
    }

    @Override
    double priority(Queues queues, Candidate start) {
        if (start.time() == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double waiting = waitingFactor * start.workLeft();
        double chanceLate = Math.max(0, 1 - Math.max(0, start.slack()) / waiting);
        return chanceLate * start.weight() / start.time();
    }
}
