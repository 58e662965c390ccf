package org.shoplab.engine.plan;

/** The two bounds on a plan's expected tardiness. Their names are stored. */
public enum Bound {
    BEST_CASE,
    WORST_CASE
}
