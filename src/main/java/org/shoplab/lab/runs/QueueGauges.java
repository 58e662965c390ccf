package org.shoplab.lab.runs;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.function.Supplier;
import javax.sql.DataSource;

/** Measures the whole lab's queue whenever Prometheus asks, so every process reports the same. */
@Singleton
class QueueGauges {
    private final DataSource database;

    QueueGauges(DataSource database) {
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
    }

    private Gauge.Builder<Supplier<Double>> gauge(String name, String help, String query) {
        return Gauge.builder(name, () -> measure(query)).description(help);
    }

    /** NaN while the database is away. */
    private double measure(String query) {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(query)) {
            return result.next() ? result.getDouble(1) : Double.NaN;
        } catch (SQLException away) {
            return Double.NaN;
        }
    }
}
