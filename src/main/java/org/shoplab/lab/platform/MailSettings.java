package org.shoplab.lab.platform;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Range;
import org.shoplab.lab.credentials.Emails;

/** The SMTP server that the lab sends through. */
public record MailSettings(
        String host,
        int port,
        String from,
        @Nullable String user,
        @Nullable String password) {
    /** The configuration property that says whether there is one. */
    public static final String ENABLED = "shoplab.mail";

    private static final String HOST = "SHOPLAB_SMTP_HOST";
    private static final String PORT = "SHOPLAB_SMTP_PORT";
    private static final String USER = "SHOPLAB_SMTP_USER";
    private static final String PASSWORD = "SHOPLAB_SMTP_PASSWORD";
    private static final String FROM = "SHOPLAB_MAIL_FROM";
    private static final int SUBMISSION_PORT = 587;
    private static final int TLS_PORT = 465;

    static Optional<MailSettings> from(Environment environment) {
        Stream.of(PORT, USER, PASSWORD, FROM)
                .filter(other -> environment.text(other).isPresent())
                .forEach(other -> environment.neededBy(other, HOST));
        return environment
                .text(HOST)
                .map(host -> new MailSettings(
                        host.strip(),
                        environment.whole(PORT, new Range(1, 65_535)).orElse(SUBMISSION_PORT),
                        Emails.check(FROM, environment.neededBy(HOST, FROM)),
                        environment
                                .text(PASSWORD)
                                .map(given -> environment.neededBy(PASSWORD, USER))
                                .orElse(null),
                        environment
                                .text(USER)
                                .map(given -> environment.neededBy(USER, PASSWORD))
                                .orElse(null)));
    }

    Map<String, String> configuration() {
        Map<String, String> mailer = new HashMap<>(Map.of(
                "host",
                host,
                "port",
                Integer.toString(port),
                "from",
                Verbatim.of(from),
                "tls",
                Boolean.toString(port == TLS_PORT)));
        if (user != null && password != null) {
            mailer.put("username", Verbatim.of(user));
            mailer.put("password", Verbatim.of(password));
            // A password leaves this machine only over TLS.
            mailer.put("start-tls", port == TLS_PORT || Environment.isThisMachine(host) ? "OPTIONAL" : "REQUIRED");
        }
        Map<String, String> configuration = new HashMap<>(Map.of(ENABLED, "true"));
        mailer.forEach((name, value) -> configuration.put("quarkus.mailer." + name, value));
        return configuration;
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
