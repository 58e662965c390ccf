package org.shoplab.lab.runs;

import static java.util.Objects.requireNonNullElse;

import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import org.hibernate.JDBCException;
import org.jboss.logging.Logger;
import org.shoplab.lab.platform.Outage;
import org.shoplab.lab.runs.RunQueue.RunTask;

/** What follows when a task fails or its worker vanishes: another try, and in the end a failed run that says why. */
@Singleton
@Startup
class Setbacks {
    private static final Logger LOG = Logger.getLogger(Setbacks.class);
    private static final int MOST_FAILURES = 3;

    /** Workers are lost for many reasons, so it takes far more of that before the task itself is blamed. */
    private static final int MOST_LOSSES = 10;

    private static final Duration RETRY_DELAY = Duration.ofSeconds(2);

    private final RunLedger ledger;
    private final Counter failures;
    private final Counter outages;
    private final Counter losses;

    Setbacks(RunLedger ledger, MeterRegistry meters) {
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
        RunTask task = taskOf(attempt);
        Throwable cause = attempt.getCause().orElseThrow();
        if (Outage.explains(cause)) {
            outages.increment();
            LOG.warnf(
                    "Run %d: %s must be done again, because the database did not answer.", task.run(), task.describe());
            // As a success, so that it does not count against the task.
            Instant now = Instant.now();
            operations.reschedule(ExecutionComplete.success(attempt.getExecution(), now, now), now.plus(RETRY_DELAY));
            return;
        }
        failures.increment();
        LOG.warnf(cause, "Run %d: %s failed.", task.run(), task.describe());
        if (number(attempt) < MOST_FAILURES) {
            operations.reschedule(attempt, Instant.now().plus(RETRY_DELAY));
        } else {
            giveUp(attempt, operations, reason(cause));
        }
    }

    <T extends RunTask> void lost(ExecutionComplete attempt, ExecutionOperations<T> operations) {
        RunTask task = taskOf(attempt);
        if (number(attempt) < MOST_LOSSES) {
            operations.reschedule(attempt, Instant.now());
        } else {
            giveUp(attempt, operations, "its worker vanished. The machine may be ending it for lack of memory.");
        }
        // Last, since the above fails in all but one of the processes that notice together.
        losses.increment();
        LOG.warnf("Run %d: %s lost the worker %s.", task.run(), task.describe(), attempt.getExecution().pickedBy);
    }

    /** The run is marked before the task is removed, so that a crash between the two leaves nothing hanging. */
    private void giveUp(ExecutionComplete attempt, ExecutionOperations<?> operations, String reason) {
        RunTask task = taskOf(attempt);
        ledger.fail(task.run(), "%s failed %s times: %s".formatted(task.describe(), number(attempt), reason));
        operations.remove();
    }

    private static RunTask taskOf(ExecutionComplete attempt) {
        return (RunTask) attempt.getExecution().taskInstance.getData();
    }

    private static int number(ExecutionComplete attempt) {
        return attempt.getExecution().consecutiveFailures + 1;
    }

    private static String reason(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "the worker ran out of memory. Raise -Xmx in JAVA_OPTS, or lower SHOPLAB_WORKERS.";
        }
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
