package org.shoplab.engine.rollout;

/**
 * What a replication's weighted tardiness costs. Each attitude to risk is the mean of one such function.
 *
 * @param width over how much tardiness the corner at the threshold is rounded off
 */
public record Loss(Objective objective, double threshold, double width) {
    public static final Loss MEAN = new Loss(Objective.MEAN, 0, 1);

    /** Futures are floats, so a tardiness that should equal the threshold can pass it by this share. */
    private static final double ROUNDING = 1e-6;

    /** The attitudes to risk. */
    public enum Objective {
        MEAN,
        /** The tardiness past a bad day's. Its mean is least where that of the worst days is (Rockafellar and Uryasev 2000). */
        TAIL,
        /** The chance of passing a threshold. */
        EXCEED
    }

    /** The objective's own value. */
    public double plain(double tardiness) {
        return switch (objective) {
            case MEAN -> tardiness;
            case TAIL -> Math.max(0, tardiness - threshold);
            case EXCEED -> tardiness - threshold > ROUNDING * threshold + ROUNDING * width ? 1 : 0;
        };
    }

    /** The nearest value that a mean of {@link #plain} can have. An estimate from differences can stray past those. */
    public double possible(double estimate) {
        return Math.max(0, objective == Objective.EXCEED ? Math.min(1, estimate) : estimate);
    }

    /** The plain value with its corner rounded, up to scale. A sharp one would leave each choice to the luck of a few futures. */
    double of(double tardiness) {
        double excess = tardiness - threshold;
        return switch (objective) {
            case MEAN -> tardiness;
            case TAIL -> excess + Math.sqrt(excess * excess + width * width);
            case EXCEED -> excess / Math.sqrt(excess * excess + width * width);
        };
    }
}
