package org.shoplab.lab.platform;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import picocli.CommandLine.Command;

/** Starts the database, then Quarkus, and stops them in the other order. */
@Command(
        name = "serve",
        description = "Serve the lab's pages and run its workers. This is the default command.",
        footer = {
            "",
            "Settings, from the environment:",
            "  SHOPLAB_HOST, SHOPLAB_PORT  Where to listen. Default: 127.0.0.1 and 8080.",
            "  SHOPLAB_DATA                The embedded database's folder. Default: ~/.shoplab.",
            "  SHOPLAB_DB_URL              An external PostgreSQL, with SHOPLAB_DB_USER and SHOPLAB_DB_PASSWORD.",
            "  SHOPLAB_WORKERS             Simulation threads; 0 for none. Default: the number of cores."
        })
public final class ServeCommand implements Callable<Integer> {
    private static final Duration LONGEST_SHUTDOWN = Duration.ofSeconds(60);

    @Override
    public Integer call() throws IOException {
        Settings settings = Settings.from(System.getenv());
        checkAddress(settings);
        Database external = settings.externalDatabase();
        if (external != null) {
            checkConnection(external);
            return serve(settings, external);
        }
        CountDownLatch stopped = holdExit();
        try (EmbeddedDatabase embedded = EmbeddedDatabase.start(settings.data())) {
            return serve(settings, embedded.database());
        } finally {
            stopped.countDown();
        }
    }

    private static int serve(Settings settings, Database database) {
        settings.configuration(database).forEach(System::setProperty);
        AtomicInteger status = new AtomicInteger();
        AtomicReference<Optional<Throwable>> failure = new AtomicReference<>(Optional.empty());
        Quarkus.run(Server.class, (code, thrown) -> {
            status.set(code);
            failure.set(Optional.ofNullable(thrown));
        });
        requireNonNull(failure.get()).ifPresent(thrown -> {
            throw new StartupException("the server did not start: " + rootCause(thrown), thrown);
        });
        return status.get();
    }

    private static Throwable rootCause(Throwable failure) {
        return failure.getCause() == null ? failure : rootCause(failure.getCause());
    }

    /** On a signal, the JVM ends as soon as its shutdown hooks have. This one waits for the database to be closed. */
    private static CountDownLatch holdExit() {
        CountDownLatch stopped = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                stopped.await(LONGEST_SHUTDOWN.toSeconds(), TimeUnit.SECONDS);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
        }));
        return stopped;
    }

    /** Quarkus would find the same faults, but later and with a stack trace. */
    private static void checkAddress(Settings settings) {
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(settings.host(), settings.port()));
        } catch (IOException failure) {
            throw new StartupException(
                    "cannot listen on %s, port %s: %s. Set SHOPLAB_HOST or SHOPLAB_PORT to another."
                            .formatted(settings.host(), settings.port(), failure.getMessage()),
                    failure);
        }
    }

    private static void checkConnection(Database database) {
        try {
            database.connect().close();
        } catch (SQLException failure) {
            String reason =
                    String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
            throw new StartupException("cannot use the database %s: %s".formatted(database, reason), failure);
        }
    }
}
