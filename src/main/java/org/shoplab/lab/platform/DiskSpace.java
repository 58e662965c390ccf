package org.shoplab.lab.platform;

import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Whether the database's disk is full, which all processes learn from one row. The embedded database's disk counts as full
 * a little early, since PostgreSQL stops when it cannot write its log. An external one's is full once it refuses a write.
 */
@Singleton
public class DiskSpace {
    static final String FOLDER = "shoplab.embedded-folder";

    private static final Logger LOG = Logger.getLogger(DiskSpace.class);
    private static final long RESERVE_BYTES = 128L << 20;
    private static final Duration BETWEEN_TRIALS = Duration.ofSeconds(5);

    /** About 16 MB, in rows too short to be compressed. */
    private static final String TRIAL =
            "create unlogged table room_trial as select repeat('x', 1000) from generate_series(1, 16000)";

    private final Optional<Path> embeddedFolder;
    private volatile boolean isFull;
    private volatile boolean hasUnrecordedRefusal;
    private volatile Instant nextTrial = Instant.MIN;

    DiskSpace(@ConfigProperty(name = FOLDER) Optional<String> embeddedFolder) {
        this.embeddedFolder = embeddedFolder.map(Path::of);
    }

    public boolean isFull() {
        return isFull;
    }

    /** Whether a full disk is behind this failure. If the database has said so, runs pause from now on. */
    public boolean explains(Throwable failure) {
        if (Outage.isFullDisk(failure)) {
            nextTrial = Instant.now().plus(BETWEEN_TRIALS);
            hasUnrecordedRefusal = true;
            set(true);
            return true;
        }
        return Outage.explains(failure) && (isFull || isLow());
    }

    /** For while the database is away, which may be for this very reason. */
    void checkFolder() {
        if (embeddedFolder.isPresent()) {
            set(isLow() || hasUnrecordedRefusal);
        }
    }

    void check(Connection connection) throws SQLException {
        boolean wasRefused = hasUnrecordedRefusal;
        boolean isRecorded = isRecorded(connection);
        boolean full = wasRefused || isLow() || (isRecorded && !hasRoom(connection));
        set(full || hasUnrecordedRefusal);
        if (full != isRecorded) {
            try (PreparedStatement update = connection.prepareStatement("update disk_state set is_full = ?")) {
                update.setBoolean(1, full);
                update.executeUpdate();
            }
        }
        if (wasRefused) {
            hasUnrecordedRefusal = false;
        }
    }

    private boolean isLow() {
        return embeddedFolder
                .filter(folder -> folder.toFile().getTotalSpace() > 0)
                .filter(folder -> folder.toFile().getUsableSpace() < RESERVE_BYTES)
                .isPresent();
    }

    private static boolean isRecorded(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet state = statement.executeQuery("select is_full from disk_state")) {
            return state.next() && state.getBoolean(1);
        }
    }

    /** SQL cannot ask for the free space, so this writes a table and takes it back. */
    private boolean hasRoom(Connection connection) throws SQLException {
        if (Instant.now().isBefore(nextTrial)) {
            return false;
        }
        nextTrial = Instant.now().plus(BETWEEN_TRIALS);
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            statement.execute(TRIAL);
            return true;
        } catch (SQLException refusal) {
            // After any other refusal, such as for want of a privilege, the runs must find out for themselves.
            return !Outage.isFullDisk(refusal);
        } finally {
            connection.rollback();
            connection.setAutoCommit(true);
        }
    }

    private synchronized void set(boolean full) {
        if (full && !isFull) {
            LOG.errorf(
                    "Runs are paused, because the database's disk is full. They go on by themselves once %s.",
                    embeddedFolder
                            .map(folder -> "%s has %s MB free".formatted(folder, RESERVE_BYTES >> 20))
                            .orElse("it has room"));
        } else if (!full && isFull) {
            LOG.info("The database's disk has room again, and runs go on.");
        }
        isFull = full;
    }
}
