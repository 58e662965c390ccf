package org.shoplab.lab.runs;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.shoplab.lab.platform.DatabaseWatch;
import org.shoplab.lab.platform.DiskSpace;
import org.shoplab.lab.platform.OutOfMemory;

/** Measures the whole lab's queue whenever Prometheus asks, so every process reports the same. */
@Singleton
class QueueGauges {
    /** All gauges together must stay within the ten seconds that Prometheus waits. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(2);

    private final DataSource database;
    private final DatabaseWatch watch;
    private final DiskSpace disk;
    private final ExecutorService asker = Executors.newSingleThreadExecutor(work -> new Thread(work, "queue-gauges"));

    QueueGauges(DataSource database, DatabaseWatch watch, DiskSpace disk) {
        this.watch = watch;
        this.disk = disk;
        this.database = database;
    }

    void register(@Observes StartupEvent event, MeterRegistry meters) {
        gauge(
                        "shoplab.queue.depth",
                        "Tasks that wait for a worker",
                        "select count(*) from scheduled_tasks where not picked")
                .register(meters);
        gauge(
                        "shoplab.queue.oldest.seconds",
                        "How long the oldest of them has waited",
                        "select greatest(0, extract(epoch from now() - min(execution_time))) from scheduled_tasks where not picked")
                .register(meters);
        gauge(
                        "shoplab.runs.active",
                        "Runs that are queued or running",
                        "select count(*) from runs where status in ('QUEUED', 'RUNNING')")
                .register(meters);
        Gauge.builder("shoplab.disk.full", () -> disk.isFull() ? 1 : 0)
                .description("1 while runs are paused for want of room on the database's disk")
                .register(meters);
    }

    private Gauge.Builder<Supplier<Double>> gauge(String name, String help, String query) {
        return Gauge.builder(name, () -> measure(query)).description(help);
    }

    /** NaN while the database is away or frozen. */
    private double measure(String query) {
        if (!watch.answers()) {
            return Double.NaN;
        }
        Future<Double> answer = asker.submit(() -> ask(query));
        try {
            return answer.get(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException unanswered) {
            OutOfMemory.exitIfBehind(unanswered);
            return Double.NaN;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Double.NaN;
        } finally {
            answer.cancel(false);
        }
    }

    private double ask(String query) throws SQLException {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(query)) {
            return result.next() ? result.getDouble(1) : Double.NaN;
        }
    }

    @PreDestroy
    void stop() {
        asker.shutdown();
    }
}
