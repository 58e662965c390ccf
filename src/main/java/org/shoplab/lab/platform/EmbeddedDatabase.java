package org.shoplab.lab.platform;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * A real PostgreSQL that lives in the data folder. The library is made for tests, so its defaults (no fsync, no
 * password, a wiped folder) are all overridden here.
 */
public final class EmbeddedDatabase implements AutoCloseable {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(60);
    private static final long POLL_MILLIS = 50;
    private static final String PID_FILE = "postmaster.pid";

    private final DatabaseFolder folder;
    private final EmbeddedPostgres postgres;
    private final Database database;

    /** A server that runs on a cluster. */
    private record Postmaster(long process, Database database) {
        static Optional<Postmaster> of(Path cluster, String password) throws IOException {
            Path pidFile = cluster.resolve(PID_FILE);
            List<String> lines = Files.exists(pidFile) ? Files.readAllLines(pidFile) : List.of();
            if (lines.size() < 4) {
                return Optional.empty();
            }
            Postmaster named = new Postmaster(
                    Long.parseLong(lines.get(0).strip()),
                    at(Integer.parseInt(lines.get(3).strip()), password));
            // After a reboot the numbers may be another program's. Only our own server knows the password.
            return ProcessHandle.of(named.process).isPresent() && answers(named.database)
                    ? Optional.of(named)
                    : Optional.empty();
        }
    }

    private EmbeddedDatabase(DatabaseFolder folder) throws IOException {
        this.folder = folder;
        String password = folder.password();
        stopOrphan(folder, password);
        postgres = EmbeddedPostgres.builder()
                .setDataDirectory(folder.cluster())
                .setOverrideWorkingDirectory(folder.binaries().toFile())
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setPGStartupWait(LONGEST_WAIT)
                .setOutputRedirector(Redirect.appendTo(folder.log().toFile()))
                .setErrorRedirector(Redirect.appendTo(folder.log().toFile()))
                // "Locale" settings reach initdb as its last flags, so they also replace the library's "trust".
                .setLocaleConfig("auth", "scram-sha-256")
                .setLocaleConfig("pwfile", folder.passwordFile().toString())
                .setLocaleConfig("locale", "C")
                .setLocaleConfig("locale-provider", "builtin")
                .setLocaleConfig("builtin-locale", "C.UTF-8")
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "")
                .setServerConfig("log_checkpoints", "off")
                .setConnectConfig("password", password)
                .start();
        database = at(postgres.getPort(), password);
    }

    public static EmbeddedDatabase start(Path data) throws IOException {
        DatabaseFolder folder = DatabaseFolder.open(data);
        try {
            return new EmbeddedDatabase(folder);
        } catch (IOException | IllegalStateException failure) {
            folder.close();
            throw new StartupException(
                    "the embedded database did not start. See %s, or set SHOPLAB_DB_URL.".formatted(folder.log()),
                    failure);
        }
    }

    public static boolean existsIn(Path data) {
        return Files.exists(DatabaseFolder.passwordFileIn(data));
    }

    /** The database in this folder, if another process has started it. */
    public static Optional<Database> runningIn(Path data) throws IOException {
        String password = Files.readString(DatabaseFolder.passwordFileIn(data)).strip();
        return Postmaster.of(DatabaseFolder.clusterIn(data), password).map(Postmaster::database);
    }

    private static Database at(int port, String password) {
        return new Database("jdbc:postgresql://127.0.0.1:" + port + "/postgres", "postgres", password);
    }

    /**
     * PostgreSQL outlives a Shoplab that was killed. Stopping it, where adopting it would also do, means that the server
     * in use always has this release's binaries and settings.
     */
    private static void stopOrphan(DatabaseFolder folder, String password) throws IOException {
        Path pidFile = folder.cluster().resolve(PID_FILE);
        Optional<ProcessHandle> orphan =
                Postmaster.of(folder.cluster(), password).flatMap(found -> ProcessHandle.of(found.process));
        if (orphan.isPresent()) {
            orphan.get().destroy();
            Instant deadline = Instant.now().plus(LONGEST_WAIT);
            while (Files.exists(pidFile)
                    && orphan.get().isAlive()
                    && Instant.now().isBefore(deadline)) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
            }
        }
    }

    private static boolean answers(Database database) {
        try (Connection connection = database.connect()) {
            return !connection.isClosed();
        } catch (SQLException silent) {
            return false;
        }
    }

    public Database database() {
        return database;
    }

    @Override
    public void close() throws IOException {
        try (folder) {
            postgres.close();
        }
    }
}
