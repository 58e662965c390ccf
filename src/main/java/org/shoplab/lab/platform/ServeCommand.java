package org.shoplab.lab.platform;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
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
            "  SHOPLAB_METRICS_PORT        A second port, for Prometheus and probes. Default: none.",
            "  SHOPLAB_MAX_RUN_HOURS       A run's estimated work for one core. Default: 100.",
            "  SHOPLAB_MAX_RUN_GB          A run's estimated storage. Default: 10.",
            "  SHOPLAB_MAX_TEAM_HOURS      The work left in a team's unfinished runs. Default: 500.",
            "  SHOPLAB_MAX_TEAM_RUNS       The number of those. Default: 1000.",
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
        Launch.checkPort(settings, settings.port(), "SHOPLAB_PORT");
        Launch.checkMetricsPort(settings);
        Database external = settings.externalDatabase();
        if (external != null) {
            return Launch.run(Server.class, Launch.configurationFor(external, settings, true), arguments);
        }
        CountDownLatch stopped = holdExit();
        try (EmbeddedDatabase embedded = EmbeddedDatabase.start(settings.data())) {
            embedded.keepRunning();
            Map<String, String> configuration = new HashMap<>(settings.configuration(embedded.database(), true));
            configuration.put(DiskSpace.FOLDER, Verbatim.of(settings.data().toString()));
            return Launch.run(Server.class, configuration, arguments);
        } finally {
            stopped.countDown();
        }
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
}
