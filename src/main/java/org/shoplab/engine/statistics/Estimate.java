package org.shoplab.engine.statistics;

import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** A sample's mean, and how far it may be off. */
public record Estimate(double mean, double standardError, int size) {
    public static Estimate of(double[] sample) {
        double mean = StatUtils.mean(sample);
        return new Estimate(
                mean, Math.sqrt(Math.max(0, StatUtils.variance(sample, mean)) / sample.length), sample.length);
    }

    /** Absent for a single replication. */
    public @Nullable Interval interval() {
        return size < 2 ? null : Interval.around(mean, standardError, size - 1.0);
    }

    /** Whether the spread is no more than rounding. */
    boolean isConstant() {
        return Difference.tie(mean, mean + standardError);
    }
}
