package org.shoplab;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shoplab.testing.Cluster;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.LabProcess;
import org.shoplab.testing.PopulatedLab;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;

/** The commands backup and restore, and the backups of earlier releases. */
class BackupIT {
    private static final Path STORED = Path.of("src/test/resources/stored").toAbsolutePath();

    @TempDir
    Path folder;

    private String command(Map<String, String> settings, int status, String... arguments) throws IOException {
        try (LabProcess process = new LabProcess(folder, settings, arguments)) {
            assertThat(process.exitStatus()).as(process.output()).isEqualTo(status);
            assertThat(process.output()).hasLineCount(1);
            return process.output();
        }
    }

    /** With -Dshoplab.keep=NAME, it also leaves this lab among the stored ones. */
    @Test
    void aLabGoesFromTheEmbeddedDatabaseToAnExternalOneAndBack() throws IOException, SQLException {
        assertThat(command(Map.of(), 2, "backup", "lab.zip")).contains("there is no lab in");
        JsonNode answers;
        try (LabProcess lab = new LabProcess(folder, Map.of())) {
            answers = PopulatedLab.fill(lab.script());
            assertThat(command(Map.of(), 0, "backup", "lab.zip"))
                    .startsWith("Wrote 2 users, 1 team, 5 shops and 5 runs to lab.zip");
            assertThat(command(Map.of(), 1, "restore", "lab.zip")).contains("another Shoplab is using");
        }
        assertThat(Files.getPosixFilePermissions(folder.resolve("lab.zip")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(command(Map.of(), 2, "backup", "lab.zip")).contains("never overwritten");
        assertThat(command(Map.of(), 2, "restore", "lab.zip")).contains("already holds a lab");
        command(Map.of(), 0, "backup", "stopped.zip");
        keepIfAsked(answers);

        String unfinished;
        try (Cluster cluster = new Cluster(folder)) {
            Map<String, String> external = cluster.database().settings();
            assertThat(command(external, 0, "restore", "lab.zip")).startsWith("Restored 2 users");
            Script script = cluster.web().script();
            PopulatedLab.assertAnswers(script, answers);
            assertThat(command(external, 2, "restore", "lab.zip")).contains("Stop all of them first");
            unfinished = script.start(script.addScenario("/shops/1"));
            assertThat(unfinished)
                    .as("the id of the deleted run is not used again")
                    .isEqualTo("/runs/7");
            command(external, 0, "backup", "again.zip");
        }

        Map<String, String> anew = Map.of("SHOPLAB_DATA", folder.resolve("anew").toString());
        command(anew, 0, "restore", "again.zip");
        try (LabProcess lab = new LabProcess(folder, anew)) {
            lab.script().awaitSuccess(unfinished);
        }
    }

    private void keepIfAsked(JsonNode answers) throws IOException {
        String name = System.getProperty("shoplab.keep");
        if (name != null) {
            Files.copy(folder.resolve("lab.zip"), STORED.resolve(name + ".zip"));
            Files.writeString(STORED.resolve(name + ".json"), answers.toString());
        }
    }

    static List<String> storedLabs() throws IOException {
        try (Stream<Path> files = Files.list(STORED)) {
            return files.map(Path::toString)
                    .filter(name -> name.endsWith(".zip"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("storedLabs")
    void aLabThatAnEarlierReleaseStoredOpensWhole(String backup) throws IOException {
        command(Map.of(), 0, "restore", backup);

        try (LabProcess lab = new LabProcess(folder, Map.of())) {
            PopulatedLab.assertAnswers(
                    lab.script(), Fixtures.json(Files.readString(Path.of(backup.replaceFirst("zip$", "json")))));
            Site site = lab.lab().stranger();
            Site.location(site.signIn(PopulatedLab.COLLEAGUE_EMAIL, Lab.PASSWORD), 303);
            assertThat(crawl(site))
                    .contains(
                            "/runs/1/cells/N/replications/N",
                            "/runs/1/cells/N/replications/N/decisions/N",
                            "/runs/3/cells/N/replications/N",
                            "/batches/1",
                            "/comparisons/1");
            assertThat(lab.lab()
                            .stranger()
                            .page(Lab.path(
                                    lab.script().get("/runs/1/link").get("url").asText()))
                            .select("#verdict"))
                    .hasSize(1);
            assertThat(lab.output()).hasLineCount(1);
        }
    }

    /** Follows every link, but only one among those that differ in a cell, replication, policy or query value. */
    private static Set<String> crawl(Site site) {
        Set<String> seen = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(List.of("/teams/1"));
        while (!open.isEmpty()) {
            String link = open.pop();
            if (seen.add(link.replaceAll("(cells|replications|decisions|policies)/\\d+", "$1/N")
                    .replaceAll("\\?.*\\b(\\w+)=[^&]*$", "?$1"))) {
                Response response = site.get(link);
                assertThat(response.statusCode()).as(link).isIn(200, 204, 303);
                if (response.contentType().startsWith("text/html")) {
                    Jsoup.parse(response.asString())
                            .select("a[href^=/], [hx-get^=/]")
                            .forEach(element -> open.add(element.attr(element.hasAttr("href") ? "href" : "hx-get")
                                    .replaceFirst("#.*", "")));
                }
            }
        }
        return seen;
    }
}
