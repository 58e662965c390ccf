package org.shoplab.engine.policy;

import java.util.function.Supplier;

/** Hears of each decision as it is made. */
@FunctionalInterface
public interface DecisionListener {
    /** The details cost far more than the decision did, and can be had only during this call. */
    void decided(boolean changedPlan, Supplier<Decision> details);
}
