package org.shoplab.engine.plan;

import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Finds the largest expected tardiness that a job can have, over every joint distribution with the given means and
 * variances (Birge and Maddox 1995). It climbs the dual, so every value on the way is a lower bound, and a caller may
 * stop as soon as it knows enough.
 */
final class WorstCase {
    private static final int SWEEPS_IN_A_ROUND = 3;
    private static final int MOST_ROUNDS = 500;
    private static final double NEGLIGIBLE_GAIN = 1e-10;

    private final JobFlow flow;
    private final ShareSweep sweep;
    private final CycleShift shift;

    WorstCase(ShopModel model) {
        int mostNodes = FlowGraph.mostNodes(model);
        flow = new JobFlow(mostNodes);
        sweep = new ShareSweep(flow);
        shift = new CycleShift(flow, mostNodes);
    }

    /** Values the flow and sweeps it once, after shifting its cycles if sweeps alone crawl. */
    void step(FlowGraph graph, Climb climb) {
        if (load(graph, climb)) {
            spread(climb);
            if (climb.isCrawling()) {
                shift(climb, 0);
            }
            sweep(climb);
        }
    }

    /** Climbs until a round gains less than this share of the value, or until the value is enough. */
    double solve(FlowGraph graph, Climb climb, double precision, double enough) {
        if (load(graph, climb)) {
            spread(climb);
            for (int round = 0; round < MOST_ROUNDS && climb.value < enough; round++) {
                double tolerance = NEGLIGIBLE_GAIN + precision * climb.value;
                if (climbARound(climb, tolerance) <= tolerance) {
                    break;
                }
            }
            climb.end();
        }
        return climb.value;
    }

    /** Returns whether there is anything to climb. */
    private boolean load(FlowGraph graph, Climb climb) {
        if (graph.isCertain(climb.job)) {
            climb.end();
            return false;
        }
        flow.load(graph, climb.job, climb.shares);
        if (climb.sweeps == 0) {
            flow.loosen();
        }
        return true;
    }

    /** Returns how much the flow's value changed. */
    private double climbARound(Climb climb, double tolerance) {
        double before = climb.latest;
        for (int count = 0; count < SWEEPS_IN_A_ROUND; count++) {
            sweep(climb);
            if (spread(climb) <= tolerance) {
                break;
            }
        }
        double swept = climb.latest;
        shift(climb, tolerance);
        return Math.abs(swept - before) + Math.abs(climb.latest - swept);
    }

    private void shift(Climb climb, double negligible) {
        shift.improve(negligible);
        climb.latest = Double.NEGATIVE_INFINITY;
        spread(climb);
    }

    private void sweep(Climb climb) {
        sweep.improve(climb.damping);
        climb.gain = sweep.gain();
        climb.missedGain = sweep.missedGain();
        climb.sweeps++;
    }

    /** Values the flow, and returns how far that is above the one before. A sweep that lost value has overshot. */
    private double spread(Climb climb) {
        double value = flow.spread();
        double rise = value - climb.latest;
        if (rise < 0) {
            climb.damping /= 2;
        }
        climb.latest = value;
        climb.value = Math.max(climb.value, value);
        return rise;
    }
}
