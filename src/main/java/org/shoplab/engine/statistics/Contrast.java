package org.shoplab.engine.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One mean minus another.
 *
 * @param interval absent where nothing is random, and for a single replication
 * @param p two-sided
 */
public record Contrast(double mean, @Nullable Interval interval, double p) {
    /** Pairs as many replications as both samples have. */
    public static Contrast paired(double[] first, double[] second) {
        int size = Math.min(first.length, second.length);
        Difference difference = Difference.of(Arrays.copyOf(first, size), Arrays.copyOf(second, size));
        return new Contrast(difference.mean(), difference.interval(), difference.p());
    }

    /** Welch's test and interval, for independent samples whose variances may differ. */
    public static Contrast unpaired(double[] first, double[] second) {
        Estimate one = Estimate.of(first);
        Estimate other = Estimate.of(second);
        double mean = exact(one.mean(), other.mean()).mean();
        int smaller = Math.min(first.length, second.length);
        if (smaller < 2) {
            return new Contrast(mean, null, 1);
        }
        if (one.isConstant() && other.isConstant()) {
            // With no spread, t is undefined. As for pairs, the sign test stands in.
            return new Contrast(mean, new Interval(mean, mean), mean == 0 ? 1 : Math.scalb(2.0, -smaller));
        }
        double variance = one.standardError() * one.standardError() + other.standardError() * other.standardError();
        double share = one.standardError() * one.standardError() / variance;
        double freedom = 1 / (share * share / (first.length - 1) + (1 - share) * (1 - share) / (second.length - 1));
        double standardError = Math.sqrt(variance);
        return new Contrast(
                mean,
                Interval.around(mean, standardError, freedom),
                Difference.twoSidedP(mean / standardError, freedom));
    }

    /** Between two values that luck has no part in. */
    public static Contrast exact(double first, double second) {
        return Difference.tie(first, second) ? new Contrast(0, null, 1) : new Contrast(first - second, null, 0);
    }

    /** With their p-values corrected by Holm's method. */
    public static List<Contrast> corrected(List<Contrast> family) {
        double[] adjusted = Holm.adjust(family.stream().mapToDouble(Contrast::p).toArray());
        return IntStream.range(0, adjusted.length)
                .mapToObj(index -> new Contrast(family.get(index).mean, family.get(index).interval, adjusted[index]))
                .toList();
    }

    public boolean isSignificant() {
        return isSignificantAmong(1);
    }

    /** By Bonferroni's rule, where its family is one of this many. */
    public boolean isSignificantAmong(int families) {
        return p * families < Comparison.SIGNIFICANCE;
    }
}
