package org.shoplab.engine.rules;

import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Dispatcher;
import org.shoplab.engine.simulation.Queues;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.uncertainty.ShopModel;

/** A policy that never waits: a free machine takes the queued operation of the highest priority. */
public abstract class DispatchingRule implements Dispatcher {
    /** Called before the priorities of a queue are asked for, for what they all share. */
    void survey(Queues queues, int group) {}

    abstract double priority(Queues queues, int operation, int job);

    /** The time that the job could still wait without being late. */
    static double slack(Queues queues, int operation, int job) {
        ShopModel model = queues.model();
        return model.due(job) - queues.now() - model.mean(operation) - model.workAfter(operation);
    }

    @Override
    public final int pick(Queues queues, int group) {
        return queues.queueLength(group) == 1 ? queues.queued(group, 0) : highest(queues, group);
    }

    /** Of operations that tie, the one earliest in the file. */
    int highest(Queues queues, int group) {
        Layout layout = queues.model().layout();
        int best = queues.queued(group, 0);
        survey(queues, group);
        double highest = priority(queues, best, layout.jobOf(best));
        for (int position = 1; position < queues.queueLength(group); position++) {
            int operation = queues.queued(group, position);
            double priority = priority(queues, operation, layout.jobOf(operation));
            if (priority >= highest - Ties.TOLERANCE && (operation < best || priority > highest + Ties.TOLERANCE)) {
                best = operation;
                highest = priority;
            }
        }
        return best;
    }
}
