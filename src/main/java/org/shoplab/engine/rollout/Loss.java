package org.shoplab.engine.rollout;

import org.shoplab.engine.simulation.Ties;

/** What a replication's weighted tardiness costs. Each attitude to risk is the mean of one such function. */
public record Loss(Objective objective, double threshold, double unit) {
    public static final Loss MEAN = new Loss(Objective.MEAN, 0, 1);

    /** Where the objective cannot tell two options apart, the one with less tardiness should win. */
    private static final double TIE_BREAK = 1e-3;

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
            case EXCEED -> tardiness > threshold + Ties.TOLERANCE ? 1 : 0;
        };
    }

    double of(double tardiness) {
        return switch (objective) {
            case MEAN -> tardiness;
            case TAIL -> plain(tardiness) + TIE_BREAK * tardiness;
            case EXCEED -> plain(tardiness) + TIE_BREAK * tardiness / unit;
        };
    }
}
