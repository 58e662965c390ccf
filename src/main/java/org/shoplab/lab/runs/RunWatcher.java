package org.shoplab.lab.runs;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.lab.platform.OutOfMemory;

/** Stops a worker when its run has ended, in whichever process that happened, or when this process is shutting down. */
final class RunWatcher {
    private static final Logger LOG = Logger.getLogger(RunWatcher.class);
    private static final long POLL_MILLIS = 500;

    private final RunLedger ledger;
    private final ScheduledExecutorService clock =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "run-watcher"));
    private volatile boolean isShuttingDown;

    RunWatcher(RunLedger ledger) {
        this.ledger = ledger;
    }

    Watch watch(long run) {
        return new Watch(run);
    }

    /** The signal for work that goes on after its run has ended. */
    StopSignal shutdown() {
        return () -> isShuttingDown;
    }

    void stopAllWork() {
        isShuttingDown = true;
    }

    void close() {
        clock.shutdown();
    }

    /** The signal for one task. */
    final class Watch implements StopSignal, AutoCloseable {
        private final ScheduledFuture<?> polling;
        private volatile boolean hasEnded;

        private Watch(long run) {
            polling = clock.scheduleWithFixedDelay(() -> poll(run), POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
        }

        private void poll(long run) {
            try {
                hasEnded = !ledger.isActive(run);
            } catch (RuntimeException | OutOfMemoryError unreachable) {
                // The work goes on, and an exception would end the polling.
                OutOfMemory.exitIfBehind(unreachable);
                LOG.debugf(unreachable, "Could not check run %d", run);
            }
        }

        @Override
        public boolean isRaised() {
            return hasEnded || isShuttingDown;
        }

        @Override
        public void close() {
            polling.cancel(false);
        }
    }
}
