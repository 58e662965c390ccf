package org.shoplab.lab.platform;

import io.zonky.test.db.postgres.util.LinuxUtils;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/**
 * Starts the embedded PostgreSQL again when it has died, on the same port. It calls pg_ctl itself, because the library
 * starts a server only once, and waits a minute for one that has failed.
 */
final class PostgresKeeper implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(PostgresKeeper.class);
    private static final Duration INTERVAL = Duration.ofSeconds(1);

    /** A start that keeps failing must not fill PostgreSQL's log. */
    private static final int CHECKS_BETWEEN_TRIES = 5;

    private final DatabaseFolder folder;
    private final List<String> startCommand = new ArrayList<>();
    private final Repeater checks = new Repeater("postgres-keeper", INTERVAL, this::check);
    private volatile Postmaster postmaster;
    private volatile boolean isClosed;
    private long checksSinceDeath;

    PostgresKeeper(DatabaseFolder folder, Postmaster postmaster, Map<String, String> settings) throws IOException {
        this.folder = folder;
        this.postmaster = postmaster;
        // The server writes its program there, and then its arguments in quotes.
        String invocation = Files.readString(folder.cluster().resolve("postmaster.opts"));
        Path pgCtl = Path.of(invocation.substring(0, invocation.indexOf(" \""))).resolveSibling("pg_ctl");
        String options = settings.entrySet().stream()
                .map(setting -> " -c " + setting.getKey() + "=" + setting.getValue())
                .collect(Collectors.joining("", "-p " + postmaster.port(), ""));
        if (LinuxUtils.isUnshareAvailable()) {
            startCommand.addAll(List.of("unshare", "-U"));
        }
        startCommand.addAll(List.of(pgCtl.toString(), "-D", folder.cluster().toString(), "-o", options, "-w", "start"));
    }

    void start() {
        checks.start();
    }

    private synchronized void check() {
        if (isClosed || postmaster.isRunning()) {
            return;
        }
        if (checksSinceDeath == 0) {
            LOG.errorf("The embedded PostgreSQL has stopped, and is being started again. Its log is %s.", folder.log());
        }
        if (checksSinceDeath++ % CHECKS_BETWEEN_TRIES != 0) {
            return;
        }
        Optional<Postmaster> started = restart();
        if (started.isPresent()) {
            postmaster = started.get();
            checksSinceDeath = 0;
            LOG.info("The embedded PostgreSQL runs again.");
        } else if (checksSinceDeath == 1) {
            LOG.errorf(
                    "The embedded PostgreSQL did not start, and is tried every few seconds. %s", folder.whyItFailed());
        }
    }

    private Optional<Postmaster> restart() {
        try {
            // One whose recovery outlasted pg_ctl's patience has come up since.
            Optional<Postmaster> found = running();
            if (found.isPresent()) {
                return found;
            }
            // PostgreSQL would take a dead process that nothing has reaped for a running server.
            Files.deleteIfExists(Postmaster.fileIn(folder.cluster()));
            int status = new ProcessBuilder(startCommand)
                    .redirectErrorStream(true)
                    .redirectOutput(Redirect.appendTo(folder.log().toFile()))
                    .start()
                    .waitFor();
            return status == 0 ? running() : Optional.empty();
        } catch (IOException failure) {
            LOG.debug("pg_ctl did not run.", failure);
            return Optional.empty();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    private Optional<Postmaster> running() throws IOException {
        return Postmaster.namedIn(folder.cluster()).filter(Postmaster::isRunning);
    }

    /** Asks the server to stop once its clients have gone, and does not wait. */
    void dismiss() {
        isClosed = true;
        postmaster.process().destroy();
    }

    /** Waits for a start that is under way, so that none follows the server's stop. */
    @Override
    public synchronized void close() {
        isClosed = true;
        checks.close();
    }
}
