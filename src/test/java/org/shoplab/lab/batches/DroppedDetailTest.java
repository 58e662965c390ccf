package org.shoplab.lab.batches;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.ShiftShops;
import org.shoplab.testing.Site;
import org.shoplab.testing.Sql;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class DroppedDetailTest {
    @Inject
    Chores chores;

    @Inject
    Retention retention;

    private Bench bench;

    @BeforeEach
    void startOnAWinterNoon() {
        bench = new Bench(chores, "2027-01-04T12:00:00Z");
    }

    /** Returns its run. The scheduler may have taken the review, and still be pruning. */
    private String night(String batch) {
        String run = Bench.runOf(bench.night(batch));
        retention.prune(Site.id(batch));
        return run;
    }

    private List<String> nights(String batch, int count) {
        return Stream.generate(() -> night(batch)).limit(count).toList();
    }

    private static boolean isWhole(String run) {
        return !Sql.run(
                        "select count(choices) + count(completions) + count(group_tally) from run_outcomes where run_id = "
                                + Site.id(run))
                .equals("0");
    }

    @Test
    void aNewBatchKeepsSevenFiringsInDetailAndAPutThatIsSilentChangesNothing() {
        String batch = bench.addBatch(bench.scenario, "");
        assertThat(Stream.of("", "'keepAllDetail': true", "", "'keepAllDetail': false", "'keepDetail': 3", "")
                        .map(fields -> bench.script
                                .put(batch, Bench.document(bench.scenario, fields))
                                .get("keepDetail")
                                .asText()))
                .containsExactly("7", "null", "null", "7", "3", "3");
        assertThat(bench.script.refusal(
                        400, "PUT", batch, Bench.document(bench.scenario, "'keepDetail': 3, 'keepAllDetail': true")))
                .contains("Leave one of them out");

        Site site = bench.owner.site();
        assertThat(site.page(bench.team + "/batches/new")
                        .expectFirst("#keepDetail")
                        .val())
                .isEqualTo("7");
        Site.location(site.submit(site.page(batch + "/edit"), null, Map.of("keepDetail", List.of(""))), 303);
        assertThat(nights(batch, 6)).allMatch(DroppedDetailTest::isWhole);
    }

    @Test
    void oldRunsLoseTheirDetailUnlessTheyArePinnedSharedComparedOrStillToBeComparedWith() {
        String batch = bench.addBatch(bench.scenario, "'keepAllDetail': true");
        List<String> runs = nights(batch, 6);
        bench.script.patch(runs.get(0), "{'pinned': true}");
        bench.script.put(runs.get(1) + "/link", "");
        bench.script.post(
                bench.team + "/comparisons",
                "{'name': 'Kept', 'runIds': [%s, %s]}".formatted(Site.id(runs.get(0)), Site.id(runs.get(2))));
        bench.script.put(batch, Bench.document(bench.scenario, "'keepDetail': 1"));

        String last = night(batch);
        assertThat(runs).map(DroppedDetailTest::isWhole).containsExactly(true, true, true, false, false, true);

        bench.script.delete(runs.get(1) + "/link");
        bench.script.patch(bench.scenario, "{'archived': true}");
        night(batch);
        night(batch);
        assertThat(runs).map(DroppedDetailTest::isWhole).containsExactly(true, false, true, false, false, false);
        assertThat(isWhole(last)).as("the baseline, behind two failures").isTrue();
        assertThat(Fixtures.json(bench.owner
                                .site()
                                .page(batch)
                                .expectFirst("#trend [data-chart]")
                                .attr("data-json"))
                        .at("/policies/0/points"))
                .hasSize(7);
    }

    @Test
    void everyRouteOfARunWithoutDetailAnswersAsBeforeOrSaysHowToGetItBack() throws IOException {
        String scenario = bench.script.addScenario(
                bench.script.addShop(bench.team, Fixtures.shop(Fixtures.CELL)),
                "'replications': 20, 'policies': ['wc', 'spt'], 'conditions': {'cv': [0.3, 0.6]}");
        String batch = bench.addBatch(scenario, "'keepDetail': 1, 'freshSeed': true");
        List<String> runs = nights(batch, 2);
        String run = runs.get(0);
        List<String> paths = routesOf(run, runs.get(1));
        Map<String, Response> before = paths.stream().collect(toMap(path -> path, this::get));
        JsonNode replication = bench.script.get(run + "/cells/1/replications/1");

        night(batch);

        assertThat(isWhole(run)).isFalse();
        for (String path : paths) {
            Response now = get(path);
            if (now.statusCode() == 410) {
                assertThat(path).containsPattern("/replications/|detail=(replications|operations)|comparisons/jobs");
                assertThat(now.asString()).as(path).contains("dropped the detail", "run it as it was");
            } else {
                assertThat(now.statusCode()).as(path).isEqualTo(before.get(path).statusCode());
                if (now.contentType().matches("(text/csv|application/json).*")) {
                    assertThat(now.asString())
                            .as(path)
                            .isEqualTo(before.get(path).asString());
                }
            }
        }
        Document page = bench.owner.site().page(run);
        assertThat(page.select("#replications").text()).contains("dropped the detail", "Run again");
        assertThat(page.select("a[href*=/replications/], a[href$=detail=operations]"))
                .isEmpty();
        assertThat(bench.owner.site().page(batch).select("#firings .badge").eachText())
                .containsOnlyOnce("figures only");

        String repeated = bench.script.awaitSuccess(
                "/runs/" + bench.script.post(run + "/repeats", "").get("id"));
        assertThat(bench.script.get(repeated + "/cells/1/replications/1")).isEqualTo(replication);
    }

    @Test
    void aRunWithoutDetailCannotBeMeasuredOnAnotherCalendarAndSaysSo() throws IOException {
        String shop = bench.script.addShop(bench.team, ShiftShops.oneShift());
        String batch = bench.addBatch(bench.script.addScenario(shop), "'keepDetail': 1");
        String oneShift = night(batch);
        bench.script.put(shop, ShopDocument.write(ShiftShops.twoShifts()));
        String twoShifts = nights(batch, 3).get(0);

        assertThat(routesOf(oneShift, twoShifts))
                .filteredOn(path -> path.contains("/comparisons") && !path.contains("/teams/"))
                .isNotEmpty()
                .allSatisfy(path -> assertThat(get(path).asString()).as(path).contains("dropped the detail"))
                .allSatisfy(path -> assertThat(get(path).statusCode()).as(path).isEqualTo(410));
    }

    /** Every GET that names a run, in each format and with each detail. */
    private static List<String> routesOf(String run, String other) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/routes.txt")).stream()
                .filter(line -> line.startsWith("GET") && line.contains("{runId}") && !line.contains("{commentId}"))
                .map(line -> line.replaceFirst("^GET (\\S+)[^?]*(\\?\\S*)?.*", "$1$2")
                        .replace("{runId}", Long.toString(Site.id(run)))
                        .replace("{otherRunId}", Long.toString(Site.id(other))))
                .flatMap(path -> Stream.of("csv", "xlsx", "json").map(format -> path.replace("{format}", format)))
                .map(path -> path.replaceAll("\\{\\w+}", "1"))
                .flatMap(path -> path.matches(".*/runs/\\d+/results.*")
                        ? Stream.of("summary", "jobs", "groups", "replications", "operations")
                                .map(detail -> path + "?detail=" + detail)
                        : Stream.of(path))
                .distinct()
                .toList();
    }

    private Response get(String path) {
        return path.startsWith("/api/v1")
                ? bench.script.send("GET", path.substring("/api/v1".length()), "")
                : bench.owner.site().get(path);
    }
}
