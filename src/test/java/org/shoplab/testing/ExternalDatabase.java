package org.shoplab.testing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import org.shoplab.lab.platform.Database;

/** A PostgreSQL of the test's own, as a company would run one: the lab has a plain user, and the server can be restarted. */
public final class ExternalDatabase implements AutoCloseable {
    /** Quarkus would expand this, if it were given it as it is. */
    public static final String PASSWORD = "a$$b${c}\\$d-of-the-database";

    private final Path cluster;
    private final int port = freePort();
    private EmbeddedPostgres postgres;

    public ExternalDatabase(Path folder) throws IOException, SQLException {
        cluster = Files.createTempDirectory(folder, "external");
        start();
        try (Connection connection = postgres.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("create user lab password '" + PASSWORD + "'");
            statement.execute("create database lab owner lab");
        }
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    public void start() throws IOException {
        Path password = Files.writeString(cluster.resolveSibling("external-password"), PASSWORD);
        postgres = EmbeddedPostgres.builder()
                .setDataDirectory(cluster)
                .setCleanDataDirectory(false)
                .setPort(port)
                .setPGStartupWait(Site.PATIENCE)
                .setOutputRedirector(Redirect.DISCARD)
                .setErrorRedirector(Redirect.DISCARD)
                .setLocaleConfig("auth", "scram-sha-256")
                .setLocaleConfig("pwfile", password.toString())
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setConnectConfig("password", PASSWORD)
                .start();
    }

    /** Kills the server's processes, after which it drops every connection and recovers from its log. */
    public void crash() throws IOException {
        server().children().forEach(ProcessHandle::destroyForcibly);
    }

    /** Sends a signal, such as STOP or CONT, to all of the server's processes. */
    public void signal(String name) throws IOException, InterruptedException {
        // The server first, so that it starts no child in between.
        send(name, server());
        for (ProcessHandle child : server().children().toList()) {
            send(name, child);
        }
    }

    private static void send(String signal, ProcessHandle process) throws IOException, InterruptedException {
        new ProcessBuilder("sh", "-c", "kill -%s %s".formatted(signal, process.pid()))
                .start()
                .waitFor();
    }

    public int port() {
        return port;
    }

    public ProcessHandle server() throws IOException {
        return ProcessHandle.of(Long.parseLong(
                        Files.readAllLines(cluster.resolve("postmaster.pid")).get(0)))
                .orElseThrow();
    }

    private Database login() {
        return new Database("jdbc:postgresql://127.0.0.1:" + port + "/lab", "lab", PASSWORD);
    }

    /** The settings that name it, and these other names and values. */
    public Map<String, String> settings(String... others) {
        Map<String, String> settings = new HashMap<>(
                Map.of("SHOPLAB_DB_URL", login().url(), "SHOPLAB_DB_USER", "lab", "SHOPLAB_DB_PASSWORD", PASSWORD));
        for (int index = 0; index < others.length; index += 2) {
            settings.put(others[index], others[index + 1]);
        }
        return settings;
    }

    /** Runs a statement, and returns its first value if it has one. */
    public String run(String sql) {
        return Sql.run(login()::connect, sql);
    }

    public void runAsSuperuser(String sql) {
        Sql.run(postgres.getDatabase("postgres", "lab")::getConnection, sql);
    }

    public long number(String query) {
        return Long.parseLong(run(query));
    }

    @Override
    public void close() throws IOException {
        postgres.close();
    }
}
