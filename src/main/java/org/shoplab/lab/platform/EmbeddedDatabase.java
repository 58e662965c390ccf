package org.shoplab.lab.platform;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * A real PostgreSQL that lives in the data folder. The library is made for tests, so its defaults (no fsync, no
 * password, a wiped folder) are all overridden here.
 */
public final class EmbeddedDatabase implements AutoCloseable {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(60);
    private static final long POLL_MILLIS = 50;
    private static final Map<String, String> SETTINGS = Map.of(
            "fsync", "on",
            "synchronous_commit", "on",
            "listen_addresses", "127.0.0.1",
            "unix_socket_directories", "",
            "log_checkpoints", "off");

    private final DatabaseFolder folder;
    private final EmbeddedPostgres postgres;
    private final Database database;
    private final PostgresKeeper keeper;

    private EmbeddedDatabase(DatabaseFolder folder) throws IOException {
        this.folder = folder;
        String password = folder.password();
        stopOrphan(folder, password);
        EmbeddedPostgres.Builder builder = EmbeddedPostgres.builder()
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
                .setConnectConfig("password", password);
        SETTINGS.forEach(builder::setServerConfig);
        postgres = builder.start();
        Postmaster postmaster =
                Postmaster.namedIn(folder.cluster()).orElseThrow(() -> new IOException("it ended at once"));
        database = postmaster.database(password);
        keeper = new PostgresKeeper(folder, postmaster, SETTINGS);
    }

    public static EmbeddedDatabase start(Path data) throws IOException {
        PostgresPlatform.checkThisMachine();
        Database.useUtc();
        DatabaseFolder folder = DatabaseFolder.open(data);
        try {
            return new EmbeddedDatabase(folder);
        } catch (IOException | RuntimeException | ExceptionInInitializerError failure) {
            folder.close();
            throw failure instanceof StartupException explained
                    ? explained
                    : new StartupException(
                            "the embedded database did not start. %s Mend that, or set SHOPLAB_DB_URL."
                                    .formatted(folder.whyItFailed(failure)),
                            failure);
        }
    }

    /** For a short command. A signal stops the database too, even one that comes while it starts. */
    public static EmbeddedDatabase startUntilExit(Path data) throws IOException {
        CompletableFuture<Optional<EmbeddedDatabase>> started = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> started.join().ifPresent(EmbeddedDatabase::closeAtExit)));
        try {
            EmbeddedDatabase embedded = start(data);
            started.complete(Optional.of(embedded));
            return embedded;
        } finally {
            started.complete(Optional.empty());
        }
    }

    /** For a server. The database is started again if it dies, and told to stop if the process runs out of memory. */
    void keepRunning() {
        keeper.start();
        OutOfMemory.beforeExit(keeper::dismiss);
    }

    public static boolean existsIn(Path data) {
        return Files.exists(DatabaseFolder.passwordFileIn(data));
    }

    /** The database in this folder, if another process has started it. */
    public static Optional<Database> runningIn(Path data) throws IOException {
        String password = Files.readString(DatabaseFolder.passwordFileIn(data)).strip();
        return Postmaster.namedIn(DatabaseFolder.clusterIn(data))
                .filter(found -> found.accepts(password))
                .map(found -> found.database(password));
    }

    /**
     * PostgreSQL outlives a Shoplab that was killed. Stopping it, where adopting it would also do, means that the server
     * in use always has this release's binaries and settings.
     */
    private static void stopOrphan(DatabaseFolder folder, String password) throws IOException {
        // One that is stopping or recovering accepts no login, and is known by its program.
        Optional<Postmaster> orphan = Postmaster.namedIn(folder.cluster())
                .filter(found -> found.process()
                                .info()
                                .command()
                                .filter(folder::hasProgram)
                                .isPresent()
                        || found.accepts(password));
        if (orphan.isPresent()) {
            orphan.get().process().destroy();
            Instant deadline = Instant.now().plus(LONGEST_WAIT);
            while (Files.exists(Postmaster.fileIn(folder.cluster()))
                    && orphan.get().isRunning()
                    && Instant.now().isBefore(deadline)) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
            }
        }
    }

    public Database database() {
        return database;
    }

    private void closeAtExit() {
        try {
            close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A second caller waits until the first has stopped the server. */
    @Override
    public synchronized void close() throws IOException {
        try (folder) {
            keeper.close();
            postgres.close();
        }
    }
}
