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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.credentials.Emails;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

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
            "  SHOPLAB_WORKERS             Simulation threads; 0 for none. Default: the number of cores.",
            "  SHOPLAB_URL                 The address that people use, if the lab is behind a proxy.",
            "  SHOPLAB_PROXIES             How many proxies that is. Default: 1 if SHOPLAB_URL is https, else 0.",
            "  SHOPLAB_ADMIN_EMAIL         The first administrator, with SHOPLAB_ADMIN_PASSWORD or SHOPLAB_ADMIN_TOKEN.",
            "  SHOPLAB_OIDC_ISSUER         Single sign-on, with SHOPLAB_OIDC_CLIENT_ID and SHOPLAB_OIDC_CLIENT_SECRET.",
            "  SHOPLAB_OIDC_DOMAINS        Email domains whose people need no invitation to use it.",
            "  SHOPLAB_SMTP_HOST           A mail server for batches, with SHOPLAB_MAIL_FROM and any SHOPLAB_SMTP_PORT,",
            "                              SHOPLAB_SMTP_USER and SHOPLAB_SMTP_PASSWORD."
        })
public final class ServeCommand implements Callable<Integer> {
    private static final Duration LONGEST_SHUTDOWN = Duration.ofSeconds(60);

    @Option(
            names = "--recover-admin",
            paramLabel = "EMAIL",
            description = "Also print a link that sets this account's password and makes it an administrator.")
    @Nullable
    String administratorToRecover;

    @Override
    public Integer call() throws IOException {
        Settings settings = Settings.from(System.getenv());
        String[] arguments =
                Stream.ofNullable(administratorToRecover).map(Emails::check).toArray(String[]::new);
        checkAddress(settings);
        Database external = settings.externalDatabase();
        if (external != null) {
            checkConnection(external);
            return serve(settings, external, arguments);
        }
        CountDownLatch stopped = holdExit();
        try (EmbeddedDatabase embedded = EmbeddedDatabase.start(settings.data())) {
            return serve(settings, embedded.database(), arguments);
        } finally {
            stopped.countDown();
        }
    }

    private static int serve(Settings settings, Database database, String... arguments) {
        settings.configuration(database).forEach(System::setProperty);
        AtomicInteger status = new AtomicInteger();
        AtomicReference<Optional<Throwable>> failure = new AtomicReference<>(Optional.empty());
        Quarkus.run(
                Server.class,
                (code, thrown) -> {
                    status.set(code);
                    failure.set(Optional.ofNullable(thrown));
                },
                arguments);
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
