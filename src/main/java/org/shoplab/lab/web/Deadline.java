package org.shoplab.lab.web;

import java.time.Duration;
import org.shoplab.engine.simulation.StopSignal;

/** Ends work that a page is waiting for. */
public final class Deadline {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private Deadline() {}

    public static StopSignal forAPage() {
        long end = System.nanoTime() + PATIENCE.toNanos();
        return () -> System.nanoTime() - end > 0;
    }
}
