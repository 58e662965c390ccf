package org.shoplab.engine.plan;

/** Says at a review whether an alternative plan should replace the best so far, the holder. */
public interface PlanJudge {
    /** An alternative must win by more than this, so that rounding never changes a plan. */
    double LEAST_GAIN = 1e-7;

    /** Forgets the previous replication. */
    default void reset() {}

    /** Makes the current plan the holder. */
    void hold(PlanGraph current);

    /** If the alternative wins, it becomes the holder. */
    boolean accepts(PlanGraph alternative);
}
