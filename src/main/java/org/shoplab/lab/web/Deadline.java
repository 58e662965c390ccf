package org.shoplab.lab.web;

import java.time.Duration;
import org.shoplab.engine.simulation.StopSignal;

/** Ends work that a page is waiting for. */
public final class Deadline {
    private Deadline() {}

    public static StopSignal after(Duration patience) {
        long end = System.nanoTime() + patience.toNanos();
        return () -> System.nanoTime() - end > 0;
    }
}
