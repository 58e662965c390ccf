package org.shoplab.engine.policy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.plan.Bounds;
import org.shoplab.engine.rollout.Loss;
import org.shoplab.engine.simulation.Policy;

/**
 * One moment at which a policy had something to choose between.
 *
 * @param options first what it would have done without weighing anything, then the others in the order that they were weighed
 * @param chosen the position of the option that it took
 */
public record Decision(double time, double clockTime, int machine, List<Option> options, int chosen) {
    /** One thing that the machine could do next. */
    public sealed interface Option {
        /** Or {@link Policy#WAIT}. */
        int operation();
    }

    /**
     * A plan that puts this operation next.
     *
     * @param bounds absent for a plan with a cycle
     */
    public record Replan(
            int operation,
            boolean movesPredecessors,
            boolean movesSuccessors,
            @Nullable Bounds bounds) implements Option {}

    /**
     * How the whole replication should end after this choice, as estimated on so many futures.
     *
     * @param tardiness weighted
     * @param objective the mean of the loss's plain value
     */
    public record Forecast(int operation, double tardiness, Loss loss, double objective, int futures)
            implements Option {}
}
