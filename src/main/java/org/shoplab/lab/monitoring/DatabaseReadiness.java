package org.shoplab.lab.monitoring;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.shoplab.lab.platform.DatabaseWatch;
import org.shoplab.lab.platform.DiskSpace;

/** Reports what is already known of the database. Quarkus's own check asks it, and so hangs when it does. */
@Readiness
@Singleton
class DatabaseReadiness implements HealthCheck {
    private final DatabaseWatch database;
    private final DiskSpace disk;
    private final boolean hasWorkers;

    DatabaseReadiness(
            DatabaseWatch database, DiskSpace disk, @ConfigProperty(name = "shoplab.worker-threads") int threads) {
        this.database = database;
        this.disk = disk;
        hasWorkers = threads > 0;
    }

    /** A process that only serves pages stays ready on a full disk, or nobody could read why their runs wait. */
    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Database connections health check")
                .status(database.answers() && !(disk.isFull() && hasWorkers))
                .withData("database", database.answers() ? "answers" : "does not answer")
                .withData("disk", disk.isFull() ? "full, so runs are paused" : "has room")
                .build();
    }
}
