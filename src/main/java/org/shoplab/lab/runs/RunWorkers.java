package org.shoplab.lab.runs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.shoplab.lab.platform.DiskSpace;
import org.shoplab.lab.platform.Outage;
import org.shoplab.lab.platform.Repeater;

/** This process's pool of workers, started and stopped with the application. */
@ApplicationScoped
class RunWorkers {
    private static final Duration POLL = Duration.ofSeconds(1);

    // A task whose worker misses this many heartbeats is given to another.
    private static final Duration HEARTBEAT = Duration.ofSeconds(2);
    private static final int MISSED_HEARTBEATS = 5;

    private static final Duration LONGEST_SHUTDOWN = Duration.ofSeconds(15);

    /** The queue stores no more of a worker's name. */
    private static final int LONGEST_NAME = 50;

    /** Differs from that of an earlier process on this host. */
    private final String name = StringUtils.left(
            UUID.randomUUID().toString().substring(0, 8) + "@" + new SchedulerName.Hostname().getName(), LONGEST_NAME);

    private final Repeater signsOfLife = new Repeater("worker-roster", HEARTBEAT, this::showLife);
    private final WorkerRoster roster;
    private final CrashRecord crashes;
    private final DiskSpace disk;
    private final int threads;
    private final RunWatcher watcher;
    private final Optional<Scheduler> scheduler;

    RunWorkers(
            DataSource database,
            RunLedger ledger,
            Summariser summariser,
            Setbacks setbacks,
            WorkerRoster roster,
            CrashRecord crashes,
            DiskSpace disk,
            MeterRegistry meters,
            @ConfigProperty(name = "shoplab.worker-threads") int threads) {
        this.roster = roster;
        this.crashes = crashes;
        this.disk = disk;
        this.threads = threads;
        watcher = new RunWatcher(ledger);
        RunTasks tasks = new RunTasks(ledger, summariser, watcher, setbacks, crashes, disk);
        scheduler = threads == 0
                ? Optional.empty()
                : Optional.of(Scheduler.create(database, tasks.all())
                        .schedulerName(new SchedulerName.Fixed(name))
                        // Setbacks logs them, with the run's id.
                        .failureLogging(LogLevel.OFF, false)
                        .threads(threads)
                        .serializer(RunQueue.SERIALIZER)
                        .enablePriority()
                        .pollingInterval(POLL)
                        // Fetch whenever a thread is free, and no more than can start: a held task sends no heartbeat.
                        .pollUsingLockAndFetch(0.999, 1)
                        // The default claims in one statement, whose LIMIT PostgreSQL may apply anew for every row.
                        .jdbcCustomization(new PostgreSqlJdbcCustomization(/* useGenericLockAndFetch= */ true, false))
                        .heartbeatInterval(HEARTBEAT)
                        .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                        .shutdownMaxWait(LONGEST_SHUTDOWN)
                        .build());
        Gauge.builder("shoplab.worker.threads", () -> threads)
                .description("This process's simulation threads")
                .register(meters);
        Gauge.builder(
                        "shoplab.worker.busy",
                        () -> scheduler
                                .map(found -> found.getCurrentlyExecuting().size())
                                .orElse(0))
                .description("This process's simulation threads that have a task")
                .register(meters);
    }

    void start(@Observes StartupEvent event) {
        scheduler.ifPresent(workers -> {
            ifPossible(roster::removeTheDead);
            showLife();
            signsOfLife.start();
            workers.start();
        });
    }

    private void showLife() {
        ifPossible(() -> {
            roster.renew(name, threads);
            crashes.recordAlive(name);
        });
    }

    /** DatabaseWatch and DiskSpace report why the database takes no changes. */
    private void ifPossible(Runnable change) {
        try {
            change.run();
        } catch (RuntimeException failure) {
            if (!Outage.explains(failure) && !disk.explains(failure)) {
                throw failure;
            }
        }
    }

    void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) RunQueue.WorkQueued event) {
        scheduler.ifPresent(Scheduler::triggerCheckForDueExecutions);
    }

    void stop(@Observes ShutdownEvent event) {
        scheduler.ifPresent(Scheduler::pause);
        watcher.stopAllWork();
        signsOfLife.close();
        scheduler.ifPresent(Scheduler::stop);
        watcher.close();
    }
}
