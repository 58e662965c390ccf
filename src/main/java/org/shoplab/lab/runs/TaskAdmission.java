package org.shoplab.lab.runs;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.lab.platform.OutOfMemory;

/** Holds a process's tasks back while runs are paused, and while one of them must work alone. */
final class TaskAdmission {
    private static final long POLL_MILLIS = 100;

    private final BooleanSupplier isPaused;
    private int working;

    /** Those that wait to work alone, and any that does. */
    private int loners;

    TaskAdmission(BooleanSupplier isPaused) {
        this.isPaused = isPaused;
    }

    /** Does the work once its turn has come. The signal ends the wait. */
    void admit(boolean alone, StopSignal stop, Runnable work) {
        count(0, alone ? 1 : 0);
        try {
            awaitTurn(alone, stop);
            try {
                work.run();
            } catch (RuntimeException | OutOfMemoryError failure) {
                // Before the next task is let in, which would be blamed.
                OutOfMemory.exitIfBehind(failure);
                throw failure;
            } finally {
                count(-1, 0);
            }
        } finally {
            count(0, alone ? -1 : 0);
        }
    }

    private synchronized void awaitTurn(boolean alone, StopSignal stop) {
        try {
            while (isPaused.getAsBoolean() || (alone ? working : loners) > 0) {
                stop.throwIfRaised();
                wait(POLL_MILLIS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        working++;
    }

    private synchronized void count(int moreWorking, int moreLoners) {
        working += moreWorking;
        loners += moreLoners;
        notifyAll();
    }
}
