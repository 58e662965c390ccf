package org.shoplab.engine.statistics;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Beta;
import org.jspecify.annotations.Nullable;

/**
 * One sample minus another, replication by replication.
 *
 * @param interval absent for a single replication
 * @param lower how often the first was lower, which is better
 * @param higher how often it was higher; the rest are ties
 * @param p the two-sided p-value of the paired t test
 */
public record Difference(double mean, @Nullable Interval interval, int lower, int higher, double p) {
    public static Difference of(double[] first, double[] second) {
        int size = first.length;
        double[] differences = new double[size];
        Arrays.setAll(differences, index -> tie(first[index], second[index]) ? 0 : first[index] - second[index]);
        int lower = (int) Arrays.stream(differences).filter(value -> value < 0).count();
        int higher = (int) Arrays.stream(differences).filter(value -> value > 0).count();
        Estimate estimate = Estimate.of(differences);
        // With no spread, t is undefined, and the same gap a few times over may be chance. The sign test says how much.
        double p = estimate.isConstant()
                ? Math.min(1, 2 * chanceOfAtLeast(Math.max(lower, higher), lower + higher))
                : twoSidedP(estimate.mean() / estimate.standardError(), size - 1.0);
        return new Difference(estimate.mean(), estimate.interval(), lower, higher, p);
    }

    static double twoSidedP(double t, double freedom) {
        return 2 * new TDistribution(null, freedom).cumulativeProbability(-Math.abs(t));
    }

    /** Sums of the same times in another order differ in their last digits. */
    static boolean tie(double one, double other) {
        return Math.abs(one - other) <= 1e-9 + 1e-13 * Math.abs(one);
    }

    /** Of that many heads in this many tosses of a fair coin. */
    private static double chanceOfAtLeast(int heads, int tosses) {
        return heads == 0 ? 1 : Beta.regularizedBeta(0.5, heads, tosses - heads + 1.0);
    }

    public boolean alwaysTies() {
        return lower == 0 && higher == 0;
    }

    /** The sign test's confidence that the first tends to be lower: 1 minus the one-sided p, ties dropped. */
    public double confidenceLower() {
        return 1 - chanceOfAtLeast(lower, lower + higher);
    }

    Difference reversed() {
        Interval opposite = interval == null ? null : new Interval(0 - interval.high(), 0 - interval.low());
        return new Difference(0 - mean, opposite, higher, lower, p);
    }

    Difference withP(double adjusted) {
        return new Difference(mean, interval, lower, higher, adjusted);
    }
}
