package org.shoplab.engine.plan;

import java.util.Arrays;

/** How far the climb to one job's worst case under one plan has come. */
final class Climb {
    // What is left to gain is usually what the last sweep expected. The margin on that widens with each sweep, since
    // later ones crawl, and far from the top, where the gain is a large part of the value and may still be growing.
    private static final double FIRST_MARGIN = 1.5;
    private static final double MARGIN_PER_SWEEP = 0.4;
    private static final double MARGIN_FROM_AFAR = 100;

    private static final double MARGIN_ON_THE_MISSED = 3;

    /** Sweeps crawl once they may be missing this many times what they gain. */
    private static final double CRAWL = 30;

    /** The flow's shares by slot. A share of 0 is unknown. */
    final double[] shares;

    int job;
    double weight;

    /** The highest value of any flow so far: a lower bound. */
    double value;

    /** What the last sweep expects to have added to the value. It is infinite before the first, and 0 at the top. */
    double gain;

    /** See {@link ShareSweep#missedGain}. */
    double missedGain;

    /** The value of the flow as it was last spread. */
    double latest;

    double damping;
    int sweeps;

    Climb(int slotCount) {
        shares = new double[slotCount];
    }

    /** Begins anew, with the shares that it has as a first guess. */
    void restart(PlanGraph network, int forJob) {
        job = forJob;
        weight = network.weight(job);
        value = network.bestCase(job);
        gain = Double.POSITIVE_INFINITY;
        latest = Double.NEGATIVE_INFINITY;
        missedGain = 0;
        damping = 1;
        sweeps = 0;
    }

    /** Takes the value as the top. */
    void end() {
        gain = 0;
        missedGain = 0;
    }

    boolean isCrawling() {
        return missedGain > CRAWL * gain;
    }

    void forget() {
        Arrays.fill(shares, 0);
    }

    /** How far above the value the worst case may yet lie. */
    double doubt() {
        double distance = gain < value ? gain / value : 1;
        return (FIRST_MARGIN + MARGIN_PER_SWEEP * sweeps + MARGIN_FROM_AFAR * distance) * gain
                + MARGIN_ON_THE_MISSED * missedGain;
    }
}
