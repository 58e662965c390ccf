package org.shoplab.engine.simulation;

import java.util.concurrent.CancellationException;

/** Lets a caller end a simulation early, even inside one long replication. */
@FunctionalInterface
public interface StopSignal {
    StopSignal NEVER = () -> false;

    /** Asked often, so it must be cheap. */
    boolean isRaised();

    default void throwIfRaised() {
        if (isRaised()) {
            throw new CancellationException("The simulation was stopped.");
        }
    }
}
