package org.shoplab.engine.simulation;

import static org.shoplab.engine.shop.Layout.NONE;

import org.jspecify.annotations.Nullable;
import org.shoplab.engine.factory.Load;
import org.shoplab.engine.shop.Layout;

/** A policy for plain shops, where no start stands in another group's way: each idle machine chooses in its turn. */
public abstract class MachineByMachine implements Policy {
    private @Nullable Load chosen;

    /** Called at each event, before any machine chooses. */
    protected void review(Floor floor) {}

    /** An operation from the queue of this idle machine's group, or {@link #WAIT}. The queue is never empty. */
    protected abstract int choose(Floor floor, int machine);

    @Override
    public void makeStarts(Floor floor, Starter starter) {
        Layout layout = floor.model().layout();
        if (chosen == null) {
            chosen = new Load(layout);
        }
        review(floor);
        for (int group = floor.nextServableQueue(0); group != NONE; group = floor.nextServableQueue(group + 1)) {
            for (int machine = layout.firstMachine(group);
                    machine <= layout.lastMachine(group) && floor.queueLength(group) > 0;
                    machine++) {
                int operation = floor.machines().isIdle(machine) ? choose(floor, machine) : WAIT;
                if (operation != WAIT) {
                    starter.start(machine, chosen.begin(operation));
                }
            }
        }
    }
}
