package org.shoplab.engine.policy;

import java.util.function.Supplier;

/** Hears of each decision as it is made. */
@FunctionalInterface
public interface DecisionListener {
    /**
     * The details can cost far more than the decision did, and can be had only during this call.
     *
     * @param changedCourse whether the policy took another option than the first
     */
    void decided(boolean changedCourse, Supplier<Decision> details);
}
