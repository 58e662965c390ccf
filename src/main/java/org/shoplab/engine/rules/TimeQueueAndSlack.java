package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Queues;
import org.shoplab.engine.uncertainty.ShopModel;

/** PT+WINQ+SL (Rajendran and Holthaus 1999): the least sum of duration, work in the next queue and any negative slack first. */
public final class TimeQueueAndSlack extends WorkInNextQueue {
    public TimeQueueAndSlack(ShopModel model) {
        super(model);
    }

    @Override
    double priority(Queues queues, Candidate start) {
        return super.priority(queues, start) - start.time() - Math.min(0, start.slack());
    }
}
