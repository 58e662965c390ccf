package org.shoplab.engine.rules;

import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.uncertainty.ShopModel;

/** A policy that never waits: a free machine takes the queued operation of the highest priority. */
public abstract class DispatchingRule implements Policy {
    /** Called before the priorities of a queue are asked for, for what they all share. */
    void survey(Floor floor, int group) {}

    abstract double priority(Floor floor, int operation, int job);

    /** The time that the job could still wait without being late. */
    static double slack(Floor floor, int operation, int job) {
        ShopModel model = floor.model();
        return model.due(job) - floor.now() - model.mean(operation) - model.workAfter(operation);
    }

    @Override
    public final int choose(Floor floor, int machine) {
        Layout layout = floor.model().layout();
        int group = layout.groupOfMachine(machine);
        int best = floor.queued(group, 0);
        if (floor.queueLength(group) == 1) {
            return best;
        }
        survey(floor, group);
        double highest = priority(floor, best, layout.jobOf(best));
        for (int position = 1; position < floor.queueLength(group); position++) {
            int operation = floor.queued(group, position);
            double priority = priority(floor, operation, layout.jobOf(operation));
            // The queue is in file order, so a tie goes to the earlier job.
            if (priority > highest + Ties.TOLERANCE) {
                best = operation;
                highest = priority;
            }
        }
        return best;
    }
}
