package org.shoplab.engine.rules;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import org.shoplab.engine.simulation.Queues;
import org.shoplab.engine.uncertainty.ShopModel;

/** The job that will find the least work waiting at its next group first (Conway, Maxwell and Miller 1967). */
public sealed class WorkInNextQueue extends DispatchingRule permits TimeQueueAndSlack {
    /** By group, and NaN until a choice asks for it. */
    private final double[] queuedWork;

    public WorkInNextQueue(ShopModel model) {
        queuedWork = new double[model.layout().groupCount()];
    }

    @Override
    final void survey(Queues queues, int queue) {
        Arrays.fill(queuedWork, Double.NaN);
    }

    @Override
    double priority(Queues queues, Candidate start) {
        ShopModel model = queues.model();
        int following = model.urgency().next(start.operation());
        if (following == NONE) {
            return 0;
        }
        int next = model.layout().groupOf(following);
        if (Double.isNaN(queuedWork[next])) {
            queuedWork[next] = queues.queuedWork(next);
        }
        // A job that returns to this group does not wait for itself.
        return -queuedWork[next]
                + (next == model.layout().groupOf(start.operation()) ? model.mean(start.operation()) : 0);
    }
}
