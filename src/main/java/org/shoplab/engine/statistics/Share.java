package org.shoplab.engine.statistics;

import java.util.Arrays;
import java.util.function.DoublePredicate;

/** How many of the replications something held in. */
public record Share(int count, int size) {
    public static Share of(double[] sample, DoublePredicate holds) {
        return new Share((int) Arrays.stream(sample).filter(holds).count(), sample.length);
    }

    /** A value that ties with the threshold does not exceed it. */
    public static Share exceeding(double[] sample, double threshold) {
        return of(sample, value -> value > threshold && !Difference.tie(threshold, value));
    }

    public double value() {
        return (double) count / size;
    }

    public Interval interval() {
        return Interval.ofShare(count, size);
    }
}
