package org.shoplab.engine.rules;

import static java.util.Objects.requireNonNull;
import static org.shoplab.engine.shop.Layout.NONE;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Queues;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.engine.uncertainty.Urgency;

/**
 * Apparent tardiness cost (Vepsalainen and Morton 1987), in logarithms because the exponential form underflows for a
 * job with much slack. A set-up counts as time, or is weighed apart as by Lee, Bhaskaran and Pinedo (1997).
 */
public final class ApparentTardinessCost extends DispatchingRule {
    /**
     * The parameters k, b and k2.
     *
     * @param setupScale absent where a set-up counts as time
     */
    public record Tuning(
            double lookAhead, double waiting, @Nullable Double setupScale) {
        /** As in the report. */
        public static final Tuning USUAL = new Tuning(3, 2);

        public Tuning(double lookAhead, double waiting) {
            this(lookAhead, waiting, null);
        }
    }

    private final ShopModel model;
    private final Layout layout;
    private final double lookAhead;

    // By option, without a set-up.
    private final double[] logWeightPerTime;
    private final double[] latestStart;

    // By option, the last set-up that it was asked about and the logarithm with it, which is slow to take.
    private final double[] lastSetup;
    private final double[] logWithLastSetup;

    /** By group, what a unit of set-up takes off a priority. Empty where a set-up counts as time. */
    private final double[] setupCost;

    private final @Nullable FixedOrder withoutSlack;
    private double slackScale;
    private int unscaledQueue = NONE;

    public ApparentTardinessCost(ShopModel model, Tuning tuning) {
        this.model = model;
        layout = model.layout();
        lookAhead = tuning.lookAhead();
        logWeightPerTime = new double[layout.optionCount()];
        latestStart = new double[logWeightPerTime.length];
        Urgency urgency = model.urgency();
        for (int option = 0; option < latestStart.length; option++) {
            int operation = layout.operationOf(option);
            double passive = urgency.passiveAfter(operation);
            logWeightPerTime[option] = logWeightPerTime(option, 0);
            latestStart[option] = urgency.due(layout.jobOf(operation))
                    - model.mean(option) * paceOf(option)
                    - (1 + tuning.waiting()) * (urgency.workAfter(operation) - passive)
                    - passive;
        }
        lastSetup = new double[model.compiled().setups().exist() ? latestStart.length : 0];
        logWithLastSetup = new double[lastSetup.length];
        setupCost = tuning.setupScale() == null ? new double[0] : setupCosts(model, tuning.setupScale());
        withoutSlack = model.compiled().isPlain() ? new FixedOrder(logWeightPerTime) : null;
    }

    /** A time of 0 gives infinity, and so goes first. */
    private double logWeightPerTime(int option, double setup) {
        return FastMath.log(
                model.urgency().weight(layout.jobOf(layout.operationOf(option))) / (setup + model.mean(option)));
    }

    private double paceOf(int option) {
        return model.compiled().pace(layout.groupOf(option));
    }

    private static double[] setupCosts(ShopModel model, double scale) {
        Layout layout = model.layout();
        double[] sums = new double[layout.groupCount()];
        int[] counts = new int[sums.length];
        for (int option = 0; option < layout.optionCount(); option++) {
            sums[layout.groupOf(option)] += model.compiled().setups().typical(option);
            counts[layout.groupOf(option)]++;
        }
        return IntStream.range(0, sums.length)
                .mapToDouble(group -> sums[group] == 0 ? 0 : counts[group] / (scale * sums[group]))
                .toArray();
    }

    /** The time from which the option has no slack left. */
    public double latestStart(int option) {
        return latestStart[option];
    }

    /** Sets the scale of slack from the operations that are about to be compared. */
    public void compare(int operations, double work) {
        slackScale = work == 0 ? 1 : lookAhead * work / operations;
    }

    /** Without a set-up. */
    public double priorityAt(double time, int option) {
        double slack = latestStart[option] - time;
        return logWeightPerTime[option] - (slack > 0 ? slack / slackScale : 0);
    }

    /** Slack only lowers a priority, so the operation that would win without it still wins if it has none. */
    @Override
    int highest(Queues queues, int group) {
        int favourite = requireNonNull(withoutSlack).first(queues, group);
        return latestStart[favourite] <= queues.now() ? favourite : super.highest(queues, group);
    }

    @Override
    void survey(Queues queues, int queue) {
        unscaledQueue = queue;
    }

    @Override
    double priority(Queues queues, Candidate start) {
        int option = start.option();
        // Only slack needs the scale, and in a long queue often nothing has any.
        if (unscaledQueue != NONE && latestStart[option] > start.now()) {
            compare(queues.queueLength(unscaledQueue), queues.queuedWork(unscaledQueue));
            unscaledQueue = NONE;
        }
        return start.setup() == 0
                ? priorityAt(start.now(), option)
                : priorityWithSetup(start.now(), option, start.setup());
    }

    private double priorityWithSetup(double now, int option, double setup) {
        double slack = latestStart[option] - setup * paceOf(option) - now;
        double forSlack = slack > 0 ? slack / slackScale : 0;
        if (setupCost.length > 0) {
            return logWeightPerTime[option] - forSlack - setup * setupCost[layout.groupOf(option)];
        }
        if (lastSetup[option] != setup) {
            lastSetup[option] = setup;
            logWithLastSetup[option] = logWeightPerTime(option, setup);
        }
        return logWithLastSetup[option] - forSlack;
    }
}
