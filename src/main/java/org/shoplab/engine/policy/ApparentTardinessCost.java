package org.shoplab.engine.policy;

import org.apache.commons.math3.util.FastMath;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Apparent tardiness cost (Vepsalainen and Morton 1987), in logarithms because the exponential form underflows for a
 * job with much slack.
 */
final class ApparentTardinessCost extends DispatchingRule {
    static final double DEFAULT_LOOK_AHEAD = 3;
    static final double DEFAULT_WAITING = 2;

    private final double lookAhead;
    private final double[] logWeightPerTime;
    private final double[] latestStart;
    private double slackScale;

    ApparentTardinessCost(ShopModel model, double lookAhead, double waiting) {
        this.lookAhead = lookAhead;
        logWeightPerTime = new double[model.layout().operationCount()];
        latestStart = new double[logWeightPerTime.length];
        for (int operation = 0; operation < latestStart.length; operation++) {
            int job = model.layout().jobOf(operation);
            // A mean of 0 gives infinity, and so goes first.
            logWeightPerTime[operation] = FastMath.log(model.weight(job) / model.mean(operation));
            latestStart[operation] =
                    model.due(job) - model.mean(operation) - (1 + waiting) * model.workAfter(operation);
        }
    }

    @Override
    void survey(Floor floor, int group) {
        double work = 0;
        for (int position = 0; position < floor.queueLength(group); position++) {
            work += floor.model().mean(floor.queued(group, position));
        }
        slackScale = work == 0 ? 1 : lookAhead * work / floor.queueLength(group);
    }

    @Override
    double priority(Floor floor, int operation, int job) {
        double slack = latestStart[operation] - floor.now();
        return logWeightPerTime[operation] - (slack > 0 ? slack / slackScale : 0);
    }
}
