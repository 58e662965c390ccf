package org.shoplab.engine.rollout;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Under a correlation, the times so far tell what kind of day it is. This ranks the futures by how near they came to
 * those times, in total, which suits any distribution.
 */
final class Resemblance {
    private final ShopModel model;
    private final float[][] durations;

    /** For each future, by how many standard deviations the finished operations would have taken longer. */
    private final double[] overrun;

    private final long[] ranking;

    // By machine, as last seen.
    private final int[] running;
    private final double[] runningSince;

    Resemblance(ShopModel model, float[][] durations) {
        this.model = model;
        this.durations = durations;
        overrun = new double[durations.length];
        ranking = new long[durations.length];
        running = new int[model.layout().machineCount()];
        runningSince = new double[running.length];
        reset();
    }

    void reset() {
        Arrays.fill(overrun, 0);
        Arrays.fill(running, NONE);
    }

    void started(int operation, int machine, double now) {
        running[machine] = model.sd(operation) > 0 ? operation : NONE;
        runningSince[machine] = now;
    }

    /** It must be called at every event. */
    void countFinished(Floor floor) {
        for (int machine = 0; machine < running.length; machine++) {
            int operation = running[machine];
            if (operation != NONE && floor.isFinished(operation)) {
                double took = floor.now() - runningSince[machine];
                for (int future = 0; future < overrun.length; future++) {
                    overrun[future] += (durations[future][operation] - took) / model.sd(operation);
                }
                running[machine] = NONE;
            }
        }
    }

    /** Puts the nearest future first. */
    void rank(int[] futures, double now) {
        Arrays.setAll(ranking, future -> (long) Float.floatToIntBits((float) distance(future, now)) << 32 | future);
        Arrays.sort(ranking);
        Arrays.setAll(futures, position -> (int) ranking[position]);
    }

    /** A running operation speaks only against the futures in which it would have ended. */
    private double distance(int future, double now) {
        double total = overrun[future];
        for (int machine = 0; machine < running.length; machine++) {
            int operation = running[machine];
            if (operation != NONE) {
                total +=
                        Math.min(0, durations[future][operation] - (now - runningSince[machine])) / model.sd(operation);
            }
        }
        return Math.abs(total);
    }
}
