package org.shoplab.engine.plan;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.simulation.Floor;

/** Tells one reader which jobs have finished an operation since it last asked, so that it need not look at them all. */
final class FinishFeed {
    private @Nullable Floor floor;
    private int replication;
    private int told;

    /** Returns false, and tells of none, if the floor is another or has been reset since: any job may then have changed. */
    boolean catchUp(Floor current, IntConsumer finished) {
        boolean goesOn = current == floor && current.replication() == replication;
        for (; goesOn && told < current.finishCount(); told++) {
            finished.accept(current.jobOfFinish(told));
        }
        floor = current;
        replication = current.replication();
        told = current.finishCount();
        return goesOn;
    }
}
