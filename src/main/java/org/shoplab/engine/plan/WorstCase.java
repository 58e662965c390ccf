package org.shoplab.engine.plan;

/**
 * The largest expected tardiness that a job can have, over every joint distribution with the given means and
 * variances (Birge and Maddox 1995). It climbs the dual, so every value on the way is a lower estimate, and a caller
 * may stop as soon as it is high enough.
 */
final class WorstCase {
    private static final double FIRST_DAMPING = 0.7;
    private static final int SWEEPS_IN_A_ROUND = 3;
    private static final int MOST_ROUNDS = 500;
    private static final double NEGLIGIBLE_GAIN = 1e-10;

    private final JobFlow flow;
    private final ShareSweep sweep;
    private final CycleShift shift;
    private boolean isRandom;
    private double damping;
    private double latest;
    private double highest;

    WorstCase(JobFlow flow) {
        this.flow = flow;
        sweep = new ShareSweep(flow);
        shift = new CycleShift(flow);
    }

    /** Turns to an unfinished job, starting from whichever shares are known. */
    void start(Network network, int job, double[] shares) {
        isRandom = flow.load(network, job);
        damping = FIRST_DAMPING;
        highest = network.bestCase(job);
        if (isRandom) {
            flow.inherit(shares);
            spread();
        }
    }

    void save(double[] shares) {
        flow.save(shares);
    }

    /** A rough value, for the price of a few sweeps. */
    double estimate() {
        if (isRandom) {
            sweepWhileGaining(0);
        }
        return highest;
    }

    /** Climbs until a round gains less than this share of the value, or until the value is enough. */
    double solve(double precision, double enough) {
        for (int round = 0; isRandom && round < MOST_ROUNDS && highest < enough; round++) {
            double before = latest;
            double tolerance = NEGLIGIBLE_GAIN + precision * highest;
            sweepWhileGaining(tolerance);
            double swept = latest;
            shift.improve(flow, tolerance);
            spread();
            if (Math.abs(swept - before) + Math.abs(latest - swept) <= tolerance) {
                break;
            }
        }
        return highest;
    }

    private void sweepWhileGaining(double tolerance) {
        for (int count = 0; count < SWEEPS_IN_A_ROUND; count++) {
            double before = latest;
            sweep.improve(flow, damping);
            spread();
            if (latest < before) {
                // In a deep network the nodes' steps add up and overshoot.
                damping /= 2;
            }
            if (latest <= before + tolerance) {
                return;
            }
        }
    }

    private void spread() {
        latest = flow.spread();
        highest = Math.max(highest, latest);
    }
}
