package org.shoplab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.shoplab.cli.Invocation;
import org.shoplab.testing.ExternalDatabase;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.LabProcess;
import org.shoplab.testing.Script;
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
            assertThat(lab.output())
                    .as("a clean start and stop")
                    .hasLineCount(2)
                    .contains("Run 1: queued");
        }
        assertThat(pidFile()).as("the database stops too").doesNotExist();

        try (LabProcess lab = new LabProcess(folder, Map.of("SHOPLAB_WORKERS", "1"))) {
            assertThat(lab.site().awaitProgress(run, done)).isLessThan(REPLICATIONS);
            lab.kill();
        }

        try (LabProcess lab = new LabProcess(folder, Map.of())) {
            Site site = lab.site();
            ProcessHandle.of(Long.parseLong(Files.readAllLines(pidFile()).get(0)))
                    .orElseThrow()
                    .destroyForcibly();
            await().atMost(Site.PATIENCE).until(() -> lab.output().contains("The embedded PostgreSQL runs again"));
            assertThat(lab.output()).contains("The embedded PostgreSQL has stopped");
            site.finish(run);
            assertThat(site.get(run + "/results.json?detail=replications").asString())
                    .isEqualTo(Invocation.resultOfTheExample(REPLICATIONS, "atc(k=3,b=2),bc(c=2),wc(c=2)"));
            assertThat(site.page("/teams/1/shops").select("#shops tbody tr"))
                    .as("the examples are added once")
                    .hasSize(2);

            assertRefused(Map.of(), "another Shoplab is using");
            assertRefused(
                    Map.of(
                            "SHOPLAB_PORT",
                            Integer.toString(URI.create(site.address()).getPort())),
                    "cannot listen on 127.0.0.1");
        }
        assertThat(pidFile()).as("a database that was started again stops too").doesNotExist();
    }

    private Path pidFile() {
        return folder.resolve("lab data/database/cluster/postmaster.pid");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void neitherAFullHeapNorASignalToACommandLeavesPostgresRunning() throws IOException {
        String stored = Path.of("src/test/resources/stored/schema-9.zip")
                .toAbsolutePath()
                .toString();
        signalOncePostgresRuns("restore", stored);
        signalOncePostgresRuns("backup", "lab.zip");

        try (LabProcess lab = new LabProcess(LabProcess.jarWith("-Xmx80m"), folder, Map.of())) {
            Script script = lab.script();
            assertThatThrownBy(() -> script.send("POST", "/teams/1/shops", "{'name': '€" + "x".repeat(45 << 20) + "'}"))
                    .isInstanceOf(IOException.class);
            assertThat(lab.exitStatus()).isEqualTo(3);
            assertThat(lab.output()).contains("out of memory, so this process ends");
        }
        await().atMost(Site.PATIENCE).until(() -> !Files.exists(pidFile()));
    }

    private void signalOncePostgresRuns(String... command) throws IOException {
        try (LabProcess process = new LabProcess(folder, Map.of(), command)) {
            await().atMost(Site.PATIENCE)
                    .pollInterval(Duration.ofMillis(5))
                    .until(() -> Files.exists(pidFile().resolveSibling("postmaster.opts")) && Files.exists(pidFile()));
            process.close();
            assertThat(process.exitStatus()).as(process.output()).isEqualTo(128 + 15);
        }
        assertThat(pidFile()).doesNotExist();
    }

    @Test
    void aJarForAnotherPlatformSaysSo() throws IOException {
        try (LabProcess lab = new LabProcess(LabProcess.jarWith("-Dos.arch=riscv64"), folder, Map.of())) {
            assertThat(lab.exitStatus()).isEqualTo(1);
            assertThat(lab.output())
                    .contains("this jar carries PostgreSQL for", "on riscv64. Set SHOPLAB_DB_URL")
                    .hasLineCount(1);
        }
    }

    @Test
    void anExternalDatabaseThatCannotBeUsedIsNamed() throws IOException, SQLException {
        try (ExternalDatabase external = new ExternalDatabase(folder)) {
            assertRefused(external.settings("SHOPLAB_DB_PASSWORD", "wrong"), "password authentication failed");
            try (LabProcess lab = new LabProcess(folder, external.settings())) {
                lab.lab();
            }
            external.run(
                    "insert into flyway_schema_history values (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'lab', now(), 0, true)");
            try (LabProcess older = new LabProcess(folder, external.settings(), "worker")) {
                assertThat(older.exitStatus()).isEqualTo(1);
                assertThat(older.output()).contains("a later release of Shoplab has upgraded this database");
            }
        }
        try (LabProcess worker = new LabProcess(folder, Map.of(), "worker")) {
            assertThat(worker.exitStatus()).isEqualTo(2);
            assertThat(worker.output()).startsWith("shoplab: a worker needs SHOPLAB_DB_URL");
        }
    }

    /** Where the tests run as root, it runs as the user nobody. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void theJarAloneInAFolderServesAPlainUser() throws IOException {
        Path home = Files.createDirectory(folder.resolve("home"));
        Path closed = Files.createDirectory(folder.resolve("closed"));
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxrwxrwx"));
        Files.setPosixFilePermissions(closed, PosixFilePermissions.fromString("r-xr-xr-x"));
        Files.copy(LabProcess.JAR, home.resolve("shoplab.jar"));
        List<String> launcher = new ArrayList<>(
                List.of(LabProcess.JAVA, "-Duser.home=" + home, "-Djava.io.tmpdir=" + home, "-jar", "shoplab.jar"));
        // Java knows this name, and PostgreSQL does not.
        launcher.add(1, "-Duser.timezone=IST");
        if (System.getProperty("user.name").equals("root")) {
            launcher.addAll(0, List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
        }

        try (LabProcess lab = new LabProcess(launcher, home, Map.of("SHOPLAB_DATA", ""))) {
            Site site = lab.site();
            String run = site.start(site.addScenario(site.addShop(Fixtures.shop(Fixtures.CELL)), 20));
            assertThat(site.finish(run).select("#verdict")).hasSize(1);
            assertThat(site.get(run + "/cells/1/replications/20/schedule.xlsx").statusCode())
                    .isEqualTo(200);
        }
        assertThat(Files.getOwner(home.resolve(".shoplab")).getName()).isNotEqualTo("root");

        try (LabProcess lab = new LabProcess(launcher, home, Map.of("SHOPLAB_DATA", closed.toString()))) {
            assertThat(lab.exitStatus()).isEqualTo(1);
            assertThat(lab.output())
                    .contains("the data folder " + closed + " cannot be written")
                    .hasLineCount(1);
        }
    }

    private void assertRefused(Map<String, String> settings, String reason) throws IOException {
        try (LabProcess lab = new LabProcess(folder, settings)) {
            assertThat(lab.exitStatus()).isEqualTo(1);
            assertThat(lab.output()).startsWith("shoplab: ").contains(reason).hasLineCount(1);
        }
    }
}
