package org.shoplab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A real Postfix on loopback, run from a folder of its own. It has no transport, and holds all that it accepts. It needs
 * root, with postfix, saslpasswd2 and openssl on the PATH.
 */
public final class Postfix implements AutoCloseable {
    public static final String USER = "lab@example.com";
    public static final String PASSWORD = "a\\$b ${c} d";
    public static final String GREYLISTED = "greylisted@example.com";
    public static final String UNKNOWN = "unknown@example.com";

    private static final String LOGIN_ONLY =
            "-o smtpd_sasl_auth_enable=yes -o smtpd_relay_restrictions=permit_sasl_authenticated,reject";

    /** Offers STARTTLS and asks for no login, as Debian sets it up. */
    public final int relayPort = freePort();

    /** Requires STARTTLS and a login, as on port 587. */
    public final int submissionPort = freePort();

    /** Has TLS from the first byte and requires a login, as on port 465. */
    public final int implicitTlsPort = freePort();

    /** The same, with a certificate for "localhost" that the {@link #authority} has signed. */
    public final int signedPort = freePort();

    private final Path folder;

    public Postfix(Path folder) throws IOException {
        this.folder = folder;
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.createDirectories(folder.resolve("queue"));
        makeCertificates();
        addLogin();
        configure();
        run("", "postfix", "-c", folder.toString(), "start");
        await().atMost(Site.PATIENCE).until(() -> log().contains("daemon started"));
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** Self-signed like Debian's, for a name that the tests do not reach it by. */
    public Path certificate() {
        return folder.resolve("own.pem");
    }

    public Path authority() {
        return folder.resolve("authority.pem");
    }

    private void makeCertificates() throws IOException {
        makeCertificate("own", "relay.example.com", "-addext basicConstraints=CA:FALSE");
        makeCertificate("authority", "authority.example.com", "-addext basicConstraints=CA:TRUE");
        makeCertificate(
                "signed", "localhost", "-addext basicConstraints=CA:FALSE -CA authority.pem -CAkey authority.key");
    }

    private void makeCertificate(String file, String name, String options) throws IOException {
        run(
                "",
                "openssl req -config /dev/null -x509 -newkey rsa:2048 -noenc -days 2 -keyout %1$s.key -out %1$s.pem -subj /CN=%2$s -addext subjectAltName=DNS:%2$s %3$s"
                        .formatted(file, name, options)
                        .split(" "));
    }

    private void addLogin() throws IOException {
        Path passwords = folder.resolve("sasldb");
        run(PASSWORD, "saslpasswd2", "-p", "-c", "-f", passwords.toString(), "-u", "example.com", "lab");
        Files.setPosixFilePermissions(passwords, PosixFilePermissions.fromString("rw-r--r--"));
        Files.writeString(
                Files.createDirectories(folder.resolve("sasl")).resolve("smtpd.conf"), """
                pwcheck_method: auxprop
                auxprop_plugin: sasldb
                mech_list: PLAIN LOGIN
                sasldb_path: %s
                """.formatted(passwords));
    }

    private void configure() throws IOException {
        Files.writeString(folder.resolve("main.cf"), """
                compatibility_level = 3.6
                queue_directory = %1$s/queue
                data_directory = %1$s/data
                maillog_file_prefixes = %1$s
                maillog_file = %1$s/log
                cyrus_sasl_config_path = %1$s/sasl
                myhostname = relay.example.com
                mydestination =
                alias_maps =
                inet_interfaces = 127.0.0.1
                inet_protocols = ipv4
                mynetworks = 127.0.0.0/8
                smtpd_peername_lookup = no
                smtpd_tls_cert_file = %1$s/own.pem
                smtpd_tls_key_file = %1$s/own.key
                smtpd_tls_security_level = may
                smtpd_recipient_restrictions = check_recipient_access inline:{
                  {%2$s = 451 4.7.1 Try again later}, {%3$s = 550 5.1.1 No such user} }
                smtpd_data_restrictions = check_client_access static:HOLD
                """.formatted(folder, GREYLISTED, UNKNOWN));
        Files.writeString(folder.resolve("master.cf"), """
                127.0.0.1:%3$s inet n - n - - smtpd
                127.0.0.1:%4$s inet n - n - - smtpd %2$s -o smtpd_tls_security_level=encrypt
                127.0.0.1:%5$s inet n - n - - smtpd %2$s -o smtpd_tls_wrappermode=yes
                127.0.0.1:%6$s inet n - n - - smtpd %2$s -o smtpd_tls_wrappermode=yes
                  -o smtpd_tls_cert_file=%1$s/signed.pem -o smtpd_tls_key_file=%1$s/signed.key
                cleanup unix n - n - 0 cleanup
                rewrite unix - - n - - trivial-rewrite
                proxymap unix - - n - - proxymap
                anvil unix - - n - 1 anvil
                tlsmgr unix - - n - 1 tlsmgr
                postlog unix-dgram n - n - 1 postlogd
                """.formatted(
                        folder, LOGIN_ONLY, relayPort, submissionPort, implicitTlsPort, signedPort));
    }

    /** Each with its envelope. Postfix's own header says ESMTPS for TLS, and ESMTPSA for TLS with a login. */
    public List<String> messages() throws IOException {
        List<String> messages = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder.resolve("queue/hold"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                messages.add(run("", "postcat", "-c", folder.toString(), file.toString()));
            }
        }
        return messages;
    }

    public String log() throws IOException {
        Path log = folder.resolve("log");
        return Files.exists(log) ? Files.readString(log) : "";
    }

    private String run(String input, String... command) throws IOException {
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        }
        await().atMost(Site.PATIENCE).until(() -> !process.isAlive());
        assertThat(process.exitValue())
                .as("%s: %s%s", command[0], Files.readString(output), log())
                .isZero();
        return Files.readString(output);
    }

    @Override
    public void close() throws IOException {
        run("", "postfix", "-c", folder.toString(), "stop");
    }
}
