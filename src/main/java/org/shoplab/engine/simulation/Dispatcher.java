package org.shoplab.engine.simulation;

/** A policy that never waits and sees only the queues, which lets the simulator play it by a shorter way. */
public interface Dispatcher extends Policy {
    /** An operation from the group's queue, which is never empty. */
    int pick(Queues queues, int group);

    @Override
    default int choose(Floor floor, int machine) {
        return pick(floor, floor.model().layout().groupOfMachine(machine));
    }
}
