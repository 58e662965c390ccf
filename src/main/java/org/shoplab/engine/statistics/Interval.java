package org.shoplab.engine.statistics;

import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/** A 95% confidence interval. */
public record Interval(double low, double high) {
    /** The normal quantile at 0.975. */
    private static final double Z = 1.959963984540054;

    /** Student's interval for a mean; one observation gives none. */
    static @Nullable Interval ofMean(double mean, double standardError, int size) {
        if (size < 2) {
            return null;
        }
        double margin = new TDistribution(null, size - 1.0, 1e-12).inverseCumulativeProbability(0.975) * standardError;
        return new Interval(mean - margin, mean + margin);
    }

    /** Wilson's interval for a share, which stays honest at 0 and at 1. */
    static Interval ofShare(int successes, int size) {
        double widened = size + Z * Z;
        double centre = (successes + Z * Z / 2) / widened;
        double margin = Z * Math.sqrt((double) successes * (size - successes) / size + Z * Z / 4) / widened;
        return new Interval(successes == 0 ? 0 : centre - margin, successes == size ? 1 : centre + margin);
    }
}
