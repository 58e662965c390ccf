package org.shoplab.engine.policy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.plan.Bounds;

/**
 * One review that had something to choose between.
 *
 * @param options the current plan first, then its alternatives in the order that they were weighed
 * @param chosen the position of the option that became the plan
 */
public record Decision(double time, int machine, List<Choice> options, int chosen) {
    /**
     * A plan that puts this operation next.
     *
     * @param bounds absent for a plan with a cycle
     */
    public record Choice(
            int operation,
            boolean movesSuccessors,
            @Nullable Bounds bounds) {}
}
