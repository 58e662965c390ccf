package org.shoplab.engine.plan;

/** Values the current plan and its alternatives at one review. Lower is better. */
public interface PlanScorer {
    /** An alternative must win by more than this, so that rounding never changes a plan. */
    double LEAST_GAIN = 1e-7;

    /** Forgets the previous replication. */
    default void reset() {}

    double scoreCurrent(Network current);

    /**
     * Values an alternative to the plan that was last scored as current. If it does not come in under {@code toBeat},
     * the result may be any value from there up.
     */
    double scoreAlternative(Network alternative, Network current, double toBeat);

    /** The value that an alternative must come in under to replace a plan with this one. */
    double toBeat(double best);
}
