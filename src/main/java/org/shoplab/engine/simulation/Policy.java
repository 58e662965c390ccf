package org.shoplab.engine.simulation;

import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.uncertainty.Dice;

/** Decides what starts, and where. An instance serves one shop and one thread, for any number of replications. */
@FunctionalInterface
public interface Policy {
    /** In place of an operation, stands for leaving a machine idle until the next event. */
    int WAIT = Layout.NONE;

    /** Comes before each replication, for a policy that chooses by lot. */
    default void useDice(Dice ofReplication) {}

    /** Forgets the previous replication. */
    default void reset() {}

    /** Called at each event, once all else of its instant has happened. The floor shows each start at once. */
    void makeStarts(Floor floor, Starter starter);
}
