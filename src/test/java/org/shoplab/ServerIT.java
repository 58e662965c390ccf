package org.shoplab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoplab.cli.Invocation;
import org.shoplab.lab.platform.EmbeddedDatabase;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.LabProcess;
import org.shoplab.testing.Site;

/** The packaged jar as an operator meets it. */
class ServerIT {
    private static final int REPLICATIONS = 1500;

    @TempDir
    Path folder;

    @Test
    void aRunSurvivesAStopAndAKillWithTheResultsOfAnUndisturbedOne() throws IOException {
        String run;
        long done;
        try (LabProcess lab = new LabProcess(folder, Map.of("SHOPLAB_WORKERS", "1"))) {
            Site site = lab.site();
            run = site.start(site.addScenario("/shops/1", REPLICATIONS));
            done = site.awaitProgress(run, 0);
            lab.close();
            assertThat(lab.output()).as("a clean start and stop").hasLineCount(1);
        }
        assertThat(folder.resolve("lab data/database/cluster/postmaster.pid"))
                .as("the database stops too")
                .doesNotExist();

        try (LabProcess lab = new LabProcess(folder, Map.of("SHOPLAB_WORKERS", "1"))) {
            assertThat(lab.site().awaitProgress(run, done)).isLessThan(REPLICATIONS);
            lab.kill();
        }

        try (LabProcess lab = new LabProcess(folder, Map.of())) {
            Site site = lab.site();
            site.finish(run);
            assertThat(site.get(run + "/results.json?detail=replications").asString())
                    .isEqualTo(Invocation.of(
                                    "simulate",
                                    Fixtures.REPORT_PLANT,
                                    "--replications",
                                    REPLICATIONS,
                                    "--format",
                                    "json",
                                    "--detail",
                                    "replications")
                            .out());
            assertThat(site.page("/teams/1/shops").select("#shops tbody tr"))
                    .as("the example is added once")
                    .hasSize(1);

            assertRefused(Map.of(), "another Shoplab is using");
            assertRefused(
                    Map.of(
                            "SHOPLAB_PORT",
                            Integer.toString(URI.create(site.address()).getPort())),
                    "cannot listen on 127.0.0.1");
        }
    }

    @Test
    void anExternalDatabaseServesAWebOnlyProcessAndAWorkingOne() throws IOException, SQLException {
        String password = "a$$b${c}\\$d";
        try (EmbeddedDatabase external = EmbeddedDatabase.start(folder.resolve("external"))) {
            try (Connection connection = external.database().connect();
                    Statement statement = connection.createStatement()) {
                statement.execute("create user lab password '" + password + "'");
                statement.execute("create database lab owner lab");
            }
            Map<String, String> settings = new HashMap<>(Map.of(
                    "SHOPLAB_DB_URL",
                    external.database().url().replaceFirst("/postgres$", "/lab"),
                    "SHOPLAB_DB_USER",
                    "lab",
                    "SHOPLAB_DB_PASSWORD",
                    "wrong"));
            assertRefused(settings, "password authentication failed");

            settings.putAll(Map.of("SHOPLAB_DB_PASSWORD", password, "SHOPLAB_WORKERS", "0"));
            try (LabProcess web = new LabProcess(folder, settings)) {
                Site site = web.site();
                String run = site.start(site.addScenario("/shops/1", 3));
                assertThat(site.page(run).text()).contains("waiting for a free worker");
                settings.put("SHOPLAB_WORKERS", "1");
                try (LabProcess worker = new LabProcess(folder, settings)) {
                    assertThat(worker.lab().stranger().get("/q/health").statusCode())
                            .isEqualTo(200);
                    assertThat(site.at(worker.lab())
                                    .post(run + "/comments", "text", "Seen")
                                    .statusCode())
                            .as("one process's session and form token hold in another")
                            .isEqualTo(303);
                    assertThat(site.finish(run).select("#verdict")).hasSize(1);
                }
            }
        }
        assertThat(folder.resolve("lab data/database")).doesNotExist();
    }

    private void assertRefused(Map<String, String> settings, String reason) throws IOException {
        try (LabProcess lab = new LabProcess(folder, settings)) {
            assertThat(lab.exitStatus()).isEqualTo(1);
            assertThat(lab.output()).startsWith("shoplab: ").contains(reason).hasLineCount(1);
        }
    }
}
