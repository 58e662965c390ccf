package org.shoplab.engine.statistics;

import org.apache.commons.math3.distribution.TDistribution;

/** A 95% confidence interval. */
public record Interval(double low, double high) {
    /** The normal quantile at 0.975. */
    private static final double Z = 1.959963984540054;

    private record Critical(double freedom, double t) {}

    /** Finding one takes a search, and the same one is wanted for every job in turn. */
    private static volatile Critical latest = new Critical(Double.POSITIVE_INFINITY, Z);

    /** Student's interval, with this many degrees of freedom. */
    static Interval around(double mean, double standardError, double freedom) {
        Critical critical = latest;
        if (critical.freedom != freedom) {
            critical =
                    new Critical(freedom, new TDistribution(null, freedom, 1e-12).inverseCumulativeProbability(0.975));
            latest = critical;
        }
        return new Interval(mean - critical.t * standardError, mean + critical.t * standardError);
    }

    /** Without its part below 0, for a quantity that is never negative. */
    public Interval fromZero() {
        return new Interval(Math.max(0, low), high);
    }

    /** Half the width. */
    public double margin() {
        return (high - low) / 2;
    }

    /** Wilson's interval for a share, which stays honest at 0 and at 1. */
    static Interval ofShare(int successes, int size) {
        double widened = size + Z * Z;
        double centre = (successes + Z * Z / 2) / widened;
        double margin = Z * Math.sqrt((double) successes * (size - successes) / size + Z * Z / 4) / widened;
        return new Interval(successes == 0 ? 0 : centre - margin, successes == size ? 1 : centre + margin);
    }
}
