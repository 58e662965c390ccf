package org.shoplab.lab.platform;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** Starts Quarkus, for {@code serve} and {@code worker} alike, and turns a failed start into a message. */
final class Launch {
    private Launch() {}

    /** Returns the exit status once the application has ended. */
    static int run(
            Class<? extends QuarkusApplication> application, Map<String, String> configuration, String... arguments) {
        configuration.forEach(System::setProperty);
        OutOfMemory.watch();
        AtomicInteger status = new AtomicInteger();
        AtomicReference<Optional<Throwable>> failure = new AtomicReference<>(Optional.empty());
        Quarkus.run(
                application,
                (code, thrown) -> {
                    status.set(code);
                    failure.set(Optional.ofNullable(thrown));
                },
                arguments);
        requireNonNull(failure.get()).ifPresent(thrown -> {
            throw new StartupException("the server did not start: " + reason(thrown), thrown);
        });
        return status.get();
    }

    /** Fails with a message unless the database answers. */
    static Map<String, String> configurationFor(Database external, Settings settings, boolean servesPages) {
        Map<String, String> configuration = new HashMap<>(settings.configuration(external, servesPages));
        if (external.isBehindPooler()) {
            // Each transaction may get another session, and leaves its own to other clients.
            configuration.put("quarkus.datasource.jdbc.additional-jdbc-properties.prepareThreshold", "0");
            configuration.put("quarkus.datasource.jdbc.new-connection-sql", "");
        }
        return configuration;
    }

    private static String reason(Throwable failure) {
        if (failure.getCause() != null) {
            return reason(failure.getCause());
        }
        return String.valueOf(failure.getMessage()).contains("applied migration not resolved locally")
                ? "a later release of Shoplab has upgraded this database. Use that release, or restore an earlier backup."
                : failure.toString();
    }

    static void checkMetricsPort(Settings settings) {
        Integer port = settings.metricsPort();
        if (port != null) {
            checkPort(settings, port, "SHOPLAB_METRICS_PORT");
        }
    }

    /** Quarkus would find the same faults, but later and with a stack trace. */
    static void checkPort(Settings settings, int port, String variable) {
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(settings.host(), port));
        } catch (IOException failure) {
            throw new StartupException(
                    "cannot listen on %s, port %s: %s. Set SHOPLAB_HOST or %s to another."
                            .formatted(settings.host(), port, failure.getMessage(), variable),
                    failure);
        }
    }
}
