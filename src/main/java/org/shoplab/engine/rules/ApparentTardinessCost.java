package org.shoplab.engine.rules;

import org.apache.commons.math3.util.FastMath;
import org.shoplab.engine.simulation.Queues;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Apparent tardiness cost (Vepsalainen and Morton 1987), in logarithms because the exponential form underflows for a
 * job with much slack.
 */
public final class ApparentTardinessCost extends DispatchingRule {
    /** The parameters k and b. */
    public record Tuning(double lookAhead, double waiting) {
        /** As in the report. */
        public static final Tuning USUAL = new Tuning(3, 2);
    }

    private final double lookAhead;
    private final double[] logWeightPerTime;
    private final double[] latestStart;
    private final FixedOrder withoutSlack;
    private double slackScale;
    private boolean isScaled;

    public ApparentTardinessCost(ShopModel model, Tuning tuning) {
        lookAhead = tuning.lookAhead();
        logWeightPerTime = new double[model.layout().operationCount()];
        latestStart = new double[logWeightPerTime.length];
        for (int operation = 0; operation < latestStart.length; operation++) {
            int job = model.layout().jobOf(operation);
            // A mean of 0 gives infinity, and so goes first.
            logWeightPerTime[operation] = FastMath.log(model.weight(job) / model.mean(operation));
            latestStart[operation] =
                    model.due(job) - model.mean(operation) - (1 + tuning.waiting()) * model.workAfter(operation);
        }
        withoutSlack = new FixedOrder(logWeightPerTime);
    }

    /** The time from which the operation has no slack left. */
    public double latestStart(int operation) {
        return latestStart[operation];
    }

    /** Sets the scale of slack from the operations that are about to be compared. */
    public void compare(int operations, double work) {
        slackScale = work == 0 ? 1 : lookAhead * work / operations;
    }

    public double priorityAt(double time, int operation) {
        double slack = latestStart[operation] - time;
        return logWeightPerTime[operation] - (slack > 0 ? slack / slackScale : 0);
    }

    /** Slack only lowers a priority, so the operation that would win without it still wins if it has none. */
    @Override
    int highest(Queues queues, int group) {
        int favourite = withoutSlack.first(queues, group);
        return latestStart[favourite] <= queues.now() ? favourite : super.highest(queues, group);
    }

    @Override
    void survey(Queues queues, int group) {
        isScaled = false;
    }

    @Override
    double priority(Queues queues, int operation, int job) {
        // Only slack needs the scale, and in a long queue often nothing has any.
        if (!isScaled && latestStart[operation] > queues.now()) {
            int group = queues.model().layout().groupOf(operation);
            compare(queues.queueLength(group), queues.queuedWork(group));
            isScaled = true;
        }
        return priorityAt(queues.now(), operation);
    }
}
