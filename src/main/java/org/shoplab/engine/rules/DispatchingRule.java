package org.shoplab.engine.rules;

import org.jspecify.annotations.Nullable;
import org.shoplab.engine.simulation.Dispatcher;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.MachineByMachine;
import org.shoplab.engine.simulation.Queues;
import org.shoplab.engine.simulation.Starter;
import org.shoplab.engine.simulation.Ties;

/** A policy that never waits: of the starts that are possible, it makes the one of the highest priority. */
public abstract class DispatchingRule extends MachineByMachine implements Dispatcher {
    private @Nullable Candidate candidate;
    private @Nullable FactoryDispatch factory;

    /** Called before the priorities of a queue are asked for, for what they all share. */
    void survey(Queues queues, int queue) {}

    abstract double priority(Queues queues, Candidate start);

    @Override
    public final void makeStarts(Floor floor, Starter starter) {
        if (floor.model().compiled().isPlain()) {
            super.makeStarts(floor, starter);
            return;
        }
        if (factory == null) {
            factory = new FactoryDispatch(floor.model(), this);
        }
        factory.makeStarts(floor, starter);
    }

    @Override
    protected final int choose(Floor floor, int machine) {
        return pick(floor, floor.model().layout().groupOfMachine(machine));
    }

    @Override
    public int pick(Queues queues, int group) {
        return queues.queueLength(group) == 1 ? queues.queued(group, 0) : highest(queues, group);
    }

    /** On a plain shop. Of operations that tie, the one earliest in the file. */
    int highest(Queues queues, int group) {
        if (candidate == null) {
            candidate = new Candidate(queues.model());
        }
        Candidate start = candidate;
        int best = queues.queued(group, 0);
        survey(queues, group);
        double highest = priority(queues, start.set(queues.now(), best, 0, false));
        for (int position = 1; position < queues.queueLength(group); position++) {
            int operation = queues.queued(group, position);
            double priority = priority(queues, start.set(queues.now(), operation, 0, false));
            if (beats(priority, operation, highest, best)) {
                best = operation;
                highest = priority;
            }
        }
        return best;
    }

    /** Whether one operation goes before another. */
    static boolean beats(double priority, int operation, double otherPriority, int other) {
        return priority >= otherPriority - Ties.TOLERANCE
                && (operation < other || priority > otherPriority + Ties.TOLERANCE);
    }
}
