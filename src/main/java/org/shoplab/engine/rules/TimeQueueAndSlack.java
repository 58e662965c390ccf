package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.uncertainty.ShopModel;

/** PT+WINQ+SL (Rajendran and Holthaus 1999): the least sum of duration, work in the next queue and any negative slack first. */
public final class TimeQueueAndSlack extends WorkInNextQueue {
    public TimeQueueAndSlack(ShopModel model) {
        super(model);
    }

    @Override
    double priority(Floor floor, int operation, int job) {
        return super.priority(floor, operation, job)
                - floor.model().mean(operation)
                - Math.min(0, slack(floor, operation, job));
    }
}
