package org.shoplab.lab.batches;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SystemClock;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/**
 * Runs the {@link Chores} on a scheduler of their own, so that no simulation can hold them up. The server is not ready
 * until each is registered in the database, since one that is not would never run.
 */
@Readiness
@ApplicationScoped
class ChoreScheduler implements HealthCheck {
    private static final Logger LOG = Logger.getLogger(ChoreScheduler.class);
    private static final Duration INTERVAL = Duration.ofSeconds(2);
    private static final Duration LONGEST_SHUTDOWN = Duration.ofSeconds(5);
    private static final int MISSED_HEARTBEATS = 5;

    private final List<RecurringTask<Void>> tasks;
    private final Scheduler scheduler;
    private final Set<String> unregistered = new ConcurrentSkipListSet<>();

    ChoreScheduler(DataSource database, Chores chores) {
        tasks = List.of(
                task("fire-batches", chores::fire),
                task("review-firings", chores::review),
                task("mail-firings", chores::mail));
        // Not as its start tasks, which it tries to register only once.
        scheduler = Scheduler.create(database, List.<Task<?>>copyOf(tasks))
                .tableName("scheduled_chores")
                .threads(tasks.size())
                .pollingInterval(INTERVAL.dividedBy(2))
                .heartbeatInterval(INTERVAL)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(LONGEST_SHUTDOWN)
                .build();
    }

    private static RecurringTask<Void> task(String name, Runnable work) {
        return Tasks.recurring(name, FixedDelay.of(INTERVAL)).execute((instance, context) -> work.run());
    }

    /** Only where pages are served, since mail links to them. */
    void start(@Observes StartupEvent event, @ConfigProperty(name = "quarkus.http.host-enabled") boolean servesPages) {
        if (servesPages) {
            registerAll();
            scheduler.start();
        }
    }

    void registerAll() {
        tasks.forEach(this::register);
    }

    private void register(RecurringTask<Void> task) {
        try {
            task.onStartup(scheduler, new SystemClock());
            if (unregistered.remove(task.getName())) {
                LOG.infof("The task %s is registered now.", task.getName());
            }
        } catch (RuntimeException failure) {
            if (unregistered.add(task.getName())) {
                LOG.errorf(
                        failure,
                        "Could not register the task %s. The server keeps trying, and is not ready.",
                        task.getName());
            }
            if (!scheduler.getSchedulerState().isShuttingDown()) {
                CompletableFuture.delayedExecutor(INTERVAL.toMillis(), TimeUnit.MILLISECONDS)
                        .execute(() -> register(task));
            }
        }
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Batches' tasks")
                .status(unregistered.isEmpty())
                .withData("unregistered", String.join(", ", unregistered))
                .build();
    }

    void stop(@Observes ShutdownEvent event) {
        scheduler.stop();
    }
}
