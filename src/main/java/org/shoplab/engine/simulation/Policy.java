package org.shoplab.engine.simulation;

import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.uncertainty.Dice;

/** Decides what each machine does next. An instance serves one thread, for any number of replications. */
@FunctionalInterface
public interface Policy {
    /** Leaves the machine idle until the next event. */
    int WAIT = Layout.NONE;

    /** Comes before each replication, for a policy that chooses by lot. */
    default void useDice(Dice ofReplication) {}

    /** Forgets the previous replication. */
    default void reset() {}

    /** Called at each event, after its completions and releases and before any machine chooses. */
    default void review(Floor floor) {}

    /** An operation from the queue of this idle machine's group, or {@link #WAIT}. The queue is never empty. */
    int choose(Floor floor, int machine);
}
