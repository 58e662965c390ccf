package org.shoplab.lab.platform;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.Properties;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Asks the database a question every second, on a connection of its own. That tells a frozen database from a slow
 * statement, which no timeout on the statement could: deleting a large run takes minutes.
 */
@Singleton
public class DatabaseWatch {
    private static final Logger LOG = Logger.getLogger(DatabaseWatch.class);
    private static final Duration INTERVAL = Duration.ofSeconds(1);
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(10);

    private final Database database;
    private final PooledConnections pool;
    private final DiskSpace disk;
    private final Repeater checks = new Repeater("database-watch", INTERVAL, this::check);
    private volatile boolean answers = true;
    private volatile @Nullable Connection connection;

    DatabaseWatch(
            @ConfigProperty(name = "quarkus.datasource.jdbc.url") String url,
            @ConfigProperty(name = "quarkus.datasource.username") Optional<String> user,
            @ConfigProperty(name = "quarkus.datasource.password") Optional<String> password,
            PooledConnections pool,
            DiskSpace disk) {
        database = new Database(url, user.orElse(""), password.orElse(""));
        this.pool = pool;
        this.disk = disk;
    }

    /** As of the last question. */
    public boolean answers() {
        return answers;
    }

    void start(@Observes StartupEvent event) {
        check();
        checks.start();
    }

    private void check() {
        long began = System.nanoTime();
        try {
            disk.check(connection());
            if (!answers) {
                LOG.info("The database answers again.");
            }
            answers = true;
        } catch (SQLException failure) {
            if (!Outage.isFullDisk(failure)) {
                failed(
                        failure,
                        System.nanoTime() - began
                                >= LONGEST_SILENCE.minus(INTERVAL).toNanos());
            }
        }
    }

    private void failed(SQLException failure, boolean wasSilent) {
        if (answers) {
            LOG.warnf(
                    "The database does not answer: %s",
                    wasSilent
                            ? "it has been silent for %s seconds, so all that waits for it is ended."
                                    .formatted(LONGEST_SILENCE.toSeconds())
                            : String.valueOf(failure.getMessage())
                                    .lines()
                                    .findFirst()
                                    .orElse(""));
        }
        answers = false;
        disconnect();
        disk.checkFolder();
        if (wasSilent) {
            pool.cutAll();
        }
    }

    private Connection connection() throws SQLException {
        Connection open = connection;
        if (open == null) {
            Properties login = database.login();
            login.setProperty("ApplicationName", "Shoplab");
            login.setProperty("socketTimeout", Long.toString(LONGEST_SILENCE.toSeconds()));
            open = DriverManager.getConnection(database.url(), login);
            // Again, since a socketTimeout in the URL overrides the one above.
            open.setNetworkTimeout(Runnable::run, (int) LONGEST_SILENCE.toMillis());
            connection = open;
        }
        return open;
    }

    private void disconnect() {
        Connection open = connection;
        connection = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (SQLException broken) {
            LOG.debug("A broken connection did not close.", broken);
        }
    }

    /** Only after the workers have stopped, which a frozen database would otherwise hold up. */
    @PreDestroy
    void stop() {
        checks.close();
        // A question under way is about to fail, and that is no news.
        answers = false;
        disconnect();
    }
}
