package org.shoplab;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoplab.lab.platform.Database;
import org.shoplab.testing.Cluster;
import org.shoplab.testing.ExternalDatabase;
import org.shoplab.testing.LabProcess;
import org.shoplab.testing.OutsidePrograms;
import org.shoplab.testing.PopulatedLab;
import org.shoplab.testing.Script;

/** The lab behind a real PgBouncer in transaction mode, which hands each transaction to another session. */
class PgBouncerServiceIT {
    private static final int SESSIONS = 5;

    @TempDir
    Path folder;

    private int port;

    private Database pooled(String name) {
        return new Database(
                "jdbc:postgresql://127.0.0.1:%s/%s".formatted(port, name), "lab", ExternalDatabase.PASSWORD);
    }

    private void startPgBouncer(OutsidePrograms programs, ExternalDatabase database) throws IOException {
        port = ExternalDatabase.freePort();
        // As root it changes to a plain user, who must be able to read its settings again.
        folder.toFile().setExecutable(true, false);
        Path users =
                Files.writeString(folder.resolve("users"), "\"lab\" \"%s\"%n".formatted(ExternalDatabase.PASSWORD));
        Path settings = Files.writeString(folder.resolve("pgbouncer.ini"), """
                [databases]
                * = host=127.0.0.1 port=%s
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %s
                unix_socket_dir =
                auth_type = scram-sha-256
                auth_file = %s
                pool_mode = transaction
                default_pool_size = %s
                server_round_robin = 1
                %s
                """.formatted(
                        database.port(),
                        port,
                        users,
                        SESSIONS,
                        System.getProperty("user.name").equals("root") ? "user = nobody" : ""));
        programs.serve("pgbouncer", List.of(settings.toString()), () -> {
            pooled("lab").connect().close();
            return true;
        });
    }

    private static String command(Cluster cluster, Map<String, String> settings, int status, String... arguments)
            throws IOException {
        LabProcess process = cluster.start(settings, arguments);
        assertThat(process.exitStatus()).as(process.output()).isEqualTo(status);
        return process.output();
    }

    @Test
    void migrationsRequestsRunsBackupAndRestoreWorkAndLeaveNothingInTheSessions() throws IOException, SQLException {
        try (Cluster cluster = new Cluster(folder);
                OutsidePrograms programs = new OutsidePrograms(folder)) {
            ExternalDatabase database = cluster.database();
            startPgBouncer(programs, database);
            Map<String, String> settings =
                    database.settings("SHOPLAB_DB_URL", pooled("lab").url());

            LabProcess worker = cluster.start(settings, "worker");
            LabProcess web = cluster.start(settings, "serve");
            Script script = web.script();
            JsonNode answers = PopulatedLab.fill(script);
            command(cluster, settings, 0, "backup", "lab.zip");
            // Each takes an advisory lock, and repeats the same statements.
            String scenario = script.addScenario("/shops/1", "'replications': 2");
            IntStream.range(0, 30)
                    .parallel()
                    .mapToObj(number -> script.start(scenario))
                    .toList()
                    .forEach(script::awaitSuccess);

            assertThat(cluster.output()).doesNotContain("WARN", "ERROR");
            assertThat(command(cluster, settings, 2, "restore", "lab.zip")).contains("Stop all of them first");
            worker.close();
            web.close();
            assertThat(database.number("select count(*) from pg_locks where locktype = 'advisory'"))
                    .isZero();
            assertThat(leftInEachSession()).containsOnly("");
            assertThat(command(cluster, settings, 2, "restore", "lab.zip"))
                    .as("the pooler's idle sessions are not taken for a process")
                    .contains("already holds a lab");

            database.runAsSuperuser("create database copy owner lab");
            Map<String, String> copy =
                    database.settings("SHOPLAB_DB_URL", pooled("copy").url());
            command(cluster, copy, 0, "restore", "lab.zip");
            PopulatedLab.assertAnswers(cluster.start(copy, "serve").script(), answers);
        }
    }

    /**
     * Holds all of the pooler's sessions at once, and lists the prepared statements and changed settings of each. PgBouncer
     * sets the first two exceptions for each client, and Flyway only repeats the current schema in the third.
     */
    private List<String> leftInEachSession() throws SQLException {
        List<Connection> held = new ArrayList<>();
        List<String> left = new ArrayList<>();
        while (held.size() < SESSIONS) {
            Connection connection = pooled("lab").connect();
            held.add(connection);
            connection.setAutoCommit(false);
            try (Statement statement = connection.createStatement();
                    ResultSet found = statement.executeQuery("""
                            select coalesce(string_agg(what, ', '), '') from (
                              select statement from pg_prepared_statements
                              union select name || '=' || setting from pg_settings
                                where source = 'session' and setting <> reset_val
                                  and name not in ('application_name', 'TimeZone', 'search_path')) things (what)""")) {
                found.next();
                left.add(found.getString(1));
            }
        }
        for (Connection connection : held) {
            connection.close();
        }
        return left;
    }
}
