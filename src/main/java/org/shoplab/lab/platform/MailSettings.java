package org.shoplab.lab.platform;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;
import org.shoplab.lab.credentials.Emails;

/**
 * The SMTP server that the lab sends through.
 *
 * @param trusted absent for the authorities that Java trusts
 */
public record MailSettings(
        String host,
        int port,
        String from,
        @Nullable String user,
        @Nullable String password,
        Tls tls,
        @Nullable TrustedFile trusted) {
    /** The configuration property that says whether there is one. */
    public static final String ENABLED = "shoplab.mail";

    public static final String CERTIFICATE = "SHOPLAB_SMTP_CERTIFICATE";

    private static final String HOST = "SHOPLAB_SMTP_HOST";
    private static final String PORT = "SHOPLAB_SMTP_PORT";
    private static final String USER = "SHOPLAB_SMTP_USER";
    private static final String PASSWORD = "SHOPLAB_SMTP_PASSWORD";
    private static final String TLS = "SHOPLAB_SMTP_TLS";
    private static final String FROM = "SHOPLAB_MAIL_FROM";
    private static final int SUBMISSION_PORT = 587;
    private static final int TLS_PORT = 465;

    /** All that the library knows but XOAUTH2, which it would try first, sending the password as a token. */
    private static final String LOGIN_METHODS = "PLAIN LOGIN CRAM-MD5 CRAM-SHA1 CRAM-SHA256 DIGEST-MD5 NTLM";

    /** How the connection is encrypted. */
    public enum Tls {
        /** From the first byte. */
        IMPLICIT,
        STARTTLS,
        /** STARTTLS if it is offered, with any certificate: whoever could forge one could as well hide the offer. */
        OPTIONAL,
        NONE;

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        boolean isRequired() {
            return this == IMPLICIT || this == STARTTLS;
        }
    }

    /**
     * Certificates in PEM format.
     *
     * @param hasAnAuthority whether one of them could vouch for other servers too, so that the host's name must match
     */
    public record TrustedFile(Path path, boolean hasAnAuthority) {
        static TrustedFile read(String name) {
            try (InputStream bytes = Files.newInputStream(Path.of(name))) {
                List<X509Certificate> certificates =
                        CertificateFactory.getInstance("X.509").generateCertificates(bytes).stream()
                                .map(X509Certificate.class::cast)
                                .toList();
                if (!certificates.isEmpty() && Files.readString(Path.of(name)).contains("BEGIN CERTIFICATE")) {
                    return new TrustedFile(
                            Path.of(name).toAbsolutePath(),
                            // The first version of X.509 cannot say that it is no authority.
                            certificates.stream()
                                    .anyMatch(one -> one.getBasicConstraints() >= 0 || one.getVersion() < 3));
                }
            } catch (IOException | InvalidPathException | CertificateException unreadable) {
                // Refused below.
            }
            throw new InputException(
                    "%s names %s, which cannot be read as certificates. Name a PEM file with the mail server's certificate, or its authority's."
                            .formatted(CERTIFICATE, name));
        }
    }

    public MailSettings {
        if (!tls.isRequired() && needsTls(host, password, trusted)) {
            throw new InputException("%s is %s, but %s needs TLS. Set it to starttls or implicit."
                    .formatted(TLS, tls.key(), trusted == null ? "a login to another machine" : CERTIFICATE));
        }
    }

    /** A password leaves this machine only over TLS. */
    private static boolean needsTls(String host, @Nullable String password, @Nullable TrustedFile trusted) {
        return trusted != null || (password != null && !Environment.isThisMachine(host));
    }

    static Optional<MailSettings> from(Environment environment) {
        Stream.of(PORT, USER, PASSWORD, TLS, CERTIFICATE, FROM)
                .filter(other -> environment.text(other).isPresent())
                .forEach(other -> environment.neededBy(other, HOST));
        return environment.text(HOST).map(host -> from(environment, host.strip()));
    }

    private static MailSettings from(Environment environment, String host) {
        int port = environment.whole(PORT, new Range(1, 65_535)).orElse(SUBMISSION_PORT);
        String from = Emails.check(FROM, environment.neededBy(HOST, FROM));
        String user = environment
                .text(PASSWORD)
                .map(given -> environment.neededBy(PASSWORD, USER))
                .orElse(null);
        String password = environment
                .text(USER)
                .map(given -> environment.neededBy(USER, PASSWORD))
                .orElse(null);
        TrustedFile trusted =
                environment.text(CERTIFICATE).map(TrustedFile::read).orElse(null);
        Tls usual = port == TLS_PORT ? Tls.IMPLICIT : needsTls(host, password, trusted) ? Tls.STARTTLS : Tls.OPTIONAL;
        Tls tls = environment
                .text(TLS)
                .map(key -> Words.choose(TLS + " value", key.strip(), List.of(Tls.values()), Tls::key))
                .orElse(usual);
        return new MailSettings(host, port, from, user, password, tls, trusted);
    }

    Map<String, String> configuration() {
        Map<String, String> configuration = new HashMap<>(Map.of(ENABLED, "true"));
        mailer().forEach((name, value) -> configuration.put("quarkus.mailer." + name, value));
        trust().forEach((name, value) -> configuration.put("quarkus.tls.smtp." + name, value));
        if (!trust().isEmpty()) {
            configuration.put("quarkus.mailer.tls-configuration-name", "smtp");
        }
        return configuration;
    }

    private Map<String, String> mailer() {
        Map<String, String> mailer = new HashMap<>();
        mailer.put("host", host);
        mailer.put("port", Integer.toString(port));
        mailer.put("from", Verbatim.of(from));
        mailer.put("tls", Boolean.toString(tls == Tls.IMPLICIT));
        mailer.put("start-tls", tls == Tls.STARTTLS ? "REQUIRED" : tls == Tls.OPTIONAL ? "OPTIONAL" : "DISABLED");
        // A connection and a command at a time, so that a refusal belongs to one mail and leaves nothing behind.
        mailer.put("keep-alive", "false");
        mailer.put("pipelining", "false");
        if (user != null && password != null) {
            mailer.put("username", Verbatim.of(user));
            mailer.put("password", Verbatim.of(password));
            mailer.put("auth-methods", LOGIN_METHODS);
        }
        return mailer;
    }

    private Map<String, String> trust() {
        if (trusted == null) {
            return tls == Tls.OPTIONAL ? Map.of("trust-all", "true") : Map.of();
        }
        // Quarkus reads a list of files, split at commas.
        String file = Verbatim.of(trusted.path.toString().replaceAll("[\\\\,]", "\\\\$0"));
        return trusted.hasAnAuthority
                ? Map.of("trust-store.pem.certs", file)
                : Map.of("trust-store.pem.certs", file, "hostname-verification-algorithm", "NONE");
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
