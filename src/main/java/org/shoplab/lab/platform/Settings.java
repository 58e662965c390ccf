package org.shoplab.lab.platform;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Range;

/**
 * What the environment's {@code SHOPLAB_} variables ask for.
 *
 * @param port 0 for any free one
 * @param metricsPort the same, and absent for none
 * @param externalDatabase absent for the embedded one
 * @param mail absent if the lab sends none
 */
public record Settings(
        String host,
        int port,
        @Nullable Integer metricsPort,
        Path data,
        @Nullable Database externalDatabase,
        int workers,
        Limits limits,
        AccessSettings access,
        @Nullable MailSettings mail) {
    /** For the queue's own housekeeping, and for probes. */
    private static final int SPARE_CONNECTIONS = 4;

    private static final int CONNECTIONS_FOR_PAGES = 16;

    /** The driver quotes a URL that it cannot read, with any password in it. */
    private static final Pattern JDBC_URL = Pattern.compile(
            "jdbc:postgresql:(//((\\[[\\w:.%]++]|[\\w.-]*+)(:\\d{1,5})?,?)++/)?[^/?@]*(\\?([^%]|%\\p{XDigit}{2})*+)?");

    private static final Range PORTS = new Range(0, 65_535);

    /** The two servers would share the socket, and answer in turn. */
    public Settings {
        if (port != 0 && Objects.equals(metricsPort, port)) {
            throw new InputException(
                    "SHOPLAB_METRICS_PORT is the same as SHOPLAB_PORT, which would expose the metrics. Set it to another.");
        }
    }

    public static Settings from(Map<String, String> variables) {
        Environment environment = new Environment(variables);
        return new Settings(
                environment.text("SHOPLAB_HOST").orElse("127.0.0.1"),
                environment.whole("SHOPLAB_PORT", PORTS).orElse(8080),
                environment.whole("SHOPLAB_METRICS_PORT", PORTS).orElse(null),
                environment
                        .text("SHOPLAB_DATA")
                        .map(Path::of)
                        .orElse(Path.of(System.getProperty("user.home"), ".shoplab"))
                        .toAbsolutePath(),
                environment
                        .text("SHOPLAB_DB_URL")
                        .map(url -> new Database(
                                jdbcUrl(url),
                                environment.text("SHOPLAB_DB_USER").orElse(""),
                                environment.text("SHOPLAB_DB_PASSWORD").orElse("")))
                        .orElse(null),
                environment
                        .whole("SHOPLAB_WORKERS", new Range(0, 256))
                        .orElse(Runtime.getRuntime().availableProcessors()),
                Limits.from(environment),
                AccessSettings.from(environment),
                MailSettings.from(environment).orElse(null));
    }

    /** The message leaves the value out, since it may hold a password. */
    private static String jdbcUrl(String url) {
        String jdbc = url.strip().replaceFirst("^postgres(ql)?://", "jdbc:postgresql://");
        if (!JDBC_URL.matcher(jdbc).matches()) {
            throw new InputException("SHOPLAB_DB_URL cannot be used. Write it as jdbc:postgresql://HOST:5432/DATABASE,"
                    + " and give the login in SHOPLAB_DB_USER and SHOPLAB_DB_PASSWORD.");
        }
        return jdbc;
    }

    /** These settings as Quarkus reads them. */
    public Map<String, String> configuration(Database database, boolean servesPages) {
        Map<String, String> configuration = new HashMap<>();
        configuration.put("quarkus.datasource.jdbc.url", Verbatim.of(database.url()));
        configuration.put("quarkus.datasource.username", Verbatim.of(database.user()));
        configuration.put("quarkus.datasource.password", Verbatim.of(database.password()));
        configuration.put("quarkus.http.host", host);
        configuration.put("quarkus.http.port", Integer.toString(port));
        configuration.put(
                "quarkus.datasource.jdbc.max-size",
                Integer.toString(workers + SPARE_CONNECTIONS + (servesPages ? CONNECTIONS_FOR_PAGES : 0)));
        configuration.put("quarkus.http.host-enabled", Boolean.toString(servesPages));
        if (metricsPort != null) {
            configuration.put("shoplab.metrics-port", metricsPort.toString());
        }
        configuration.put("shoplab.worker-threads", Integer.toString(workers));
        if (mail != null) {
            configuration.putAll(mail.configuration());
        }
        return configuration;
    }
}
