package org.shoplab.engine.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * One sample, described.
 *
 * @param meanInterval absent for a single replication; it stops at 0 unless a value is negative
 * @param worstMean the mean of the highest 5%, and of at least one value
 * @param zeros how many values are 0: for tardiness, the replications with every job on time
 * @param percentiles from the 0th, the minimum, to the 100th, the maximum; by R's type 7
 */
public record Summary(
        int size,
        double mean,
        @Nullable Interval meanInterval,
        double worstMean,
        int zeros,
        Interval zeroShareInterval,
        List<Double> percentiles) {

    /** Here and not in {@link #of}, since stored summaries hold Student's interval as it came. */
    public Summary {
        meanInterval = meanInterval != null && percentiles.get(0) >= 0 ? meanInterval.fromZero() : meanInterval;
    }

    public static Summary of(double[] sample) {
        double[] sorted = sample.clone();
        Arrays.sort(sorted);
        int size = sorted.length;
        Estimate estimate = Estimate.of(sorted);
        int worst = (size + 19) / 20;
        int zeros = (int) Arrays.stream(sorted).filter(value -> value == 0).count();
        return new Summary(
                size,
                estimate.mean(),
                estimate.interval(),
                StatUtils.mean(sorted, size - worst, worst),
                zeros,
                Interval.ofShare(zeros, size),
                IntStream.rangeClosed(0, 100)
                        .mapToObj(percent -> percentile(sorted, percent))
                        .toList());
    }

    /** The library's Percentile would partition the sample again for each of the 101. */
    private static double percentile(double[] sorted, int percent) {
        double position = (sorted.length - 1.0) * percent / 100;
        int below = (int) position;
        return position == below
                ? sorted[below]
                : sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
    }

    public double percentile(int percent) {
        return percentiles.get(percent);
    }

    public double min() {
        return percentile(0);
    }

    public double median() {
        return percentile(50);
    }

    public double max() {
        return percentile(100);
    }

    public double zeroShare() {
        return (double) zeros / size;
    }
}
