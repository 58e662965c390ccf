package org.shoplab.lab.runs;

import static java.util.Objects.requireNonNullElse;

import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import jakarta.ws.rs.NotFoundException;
import java.time.Duration;
import java.time.Instant;
import org.hibernate.JDBCException;
import org.jboss.logging.Logger;
import org.shoplab.lab.platform.DiskSpace;
import org.shoplab.lab.platform.OutOfMemory;
import org.shoplab.lab.platform.Outage;
import org.shoplab.lab.runs.RunQueue.RunTask;

/** What follows when a task fails or its worker vanishes: another try, and in the end a failed run that says why. */
@Singleton
@Startup
class Setbacks {
    private static final Logger LOG = Logger.getLogger(Setbacks.class);
    private static final int MOST_ERRORS = 3;

    /** Workers and connections are lost for many reasons, so it takes far more of that before the task itself is blamed. */
    private static final int MOST_SETBACKS = 10;

    private static final Duration RETRY_DELAY = Duration.ofSeconds(2);
    private static final String CRASH = "the process died each time, at last with no other task at work."
            + " It most likely ran out of memory. Make the run smaller, or give the workers a larger heap with -Xmx.";

    private final RunLedger ledger;
    private final RunQueue queue;
    private final CrashRecord crashes;
    private final DiskSpace disk;
    private final Counter failures;
    private final Counter outages;
    private final Counter losses;

    Setbacks(RunLedger ledger, RunQueue queue, CrashRecord crashes, DiskSpace disk, MeterRegistry meters) {
        this.crashes = crashes;
        this.disk = disk;
        this.queue = queue;
        this.ledger = ledger;
        failures = counter("error", meters);
        outages = counter("database", meters);
        losses = counter("lost", meters);
    }

    private static Counter counter(String cause, MeterRegistry meters) {
        return Counter.builder("shoplab.task.failures")
                .description("Attempts at a task that came to nothing")
                .tag("cause", cause)
                .register(meters);
    }

    <T extends RunTask> void failed(ExecutionComplete attempt, ExecutionOperations<T> operations) {
        Throwable cause = attempt.getCause().orElseThrow();
        OutOfMemory.exitIfBehind(cause);
        RunTask task = taskOf(attempt);
        if (disk.explains(cause)) {
            outages.increment();
            LOG.warnf("Run %d: %s must be done again, because the disk is full.", task.run(), task.describe());
            retryUncounted(attempt, operations);
        } else if (Outage.explains(cause)) {
            outages.increment();
            LOG.warnf(
                    "Run %d: %s must be done again, because the database did not answer.", task.run(), task.describe());
            // The waits double, so that the tries outlast a quarter of an hour of trouble.
            Duration wait = RETRY_DELAY.multipliedBy(1L << (number(attempt) - 1));
            retry(attempt, operations, wait, "its connection to the database broke. See PostgreSQL's log.");
        } else if (cause instanceof NotFoundException && !ledger.isActive(task.run())) {
            // The run was cancelled while the task read its results.
            operations.remove();
        } else {
            failures.increment();
            LOG.warnf(cause, "Run %d: %s failed.", task.run(), task.describe());
            int errors = queue.countError(attempt.getExecution());
            if (errors < MOST_ERRORS) {
                operations.reschedule(attempt, Instant.now().plus(RETRY_DELAY));
            } else {
                giveUp(task, operations, errors, reason(cause));
            }
        }
    }

    <T extends RunTask> void lost(ExecutionComplete attempt, ExecutionOperations<T> operations) {
        RunTask task = taskOf(attempt);
        if (disk.isFull()) {
            // Heartbeats need room too.
            retryUncounted(attempt, operations);
        } else if (crashes.recordLoss(attempt.getExecution())) {
            giveUp(task, operations, CrashRecord.MOST_CRASHES, CRASH);
        } else {
            retry(attempt, operations, Duration.ZERO, "its worker vanished, or lost touch with the database.");
        }
        // Last, since the above fails in all but one of the processes that notice together.
        losses.increment();
        LOG.warnf("Run %d: %s lost the worker %s.", task.run(), task.describe(), attempt.getExecution().pickedBy);
    }

    private void retry(ExecutionComplete attempt, ExecutionOperations<?> operations, Duration wait, String reason) {
        if (number(attempt) < MOST_SETBACKS) {
            operations.reschedule(attempt, Instant.now().plus(wait));
        } else {
            giveUp(taskOf(attempt), operations, number(attempt), reason);
        }
    }

    /** db-scheduler counts every attempt that it is not told has succeeded. */
    private static void retryUncounted(ExecutionComplete attempt, ExecutionOperations<?> operations) {
        Instant now = Instant.now();
        operations.reschedule(ExecutionComplete.success(attempt.getExecution(), now, now), now.plus(RETRY_DELAY));
    }

    /** The run is marked before the task is removed, so that a crash between the two leaves nothing hanging. */
    private void giveUp(RunTask task, ExecutionOperations<?> operations, int times, String reason) {
        ledger.fail(task.run(), "%s failed %s times: %s".formatted(task.describe(), times, reason));
        operations.remove();
    }

    private static RunTask taskOf(ExecutionComplete attempt) {
        return (RunTask) attempt.getExecution().taskInstance.getData();
    }

    private static int number(ExecutionComplete attempt) {
        return attempt.getExecution().consecutiveFailures + 1;
    }

    private static String reason(Throwable failure) {
        // Hibernate's own message would quote the whole statement.
        if (failure instanceof JDBCException refused) {
            return "the database said: "
                    + String.valueOf(refused.getSQLException().getMessage())
                            .lines()
                            .findFirst()
                            .orElse("");
        }
        return requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName());
    }
}
