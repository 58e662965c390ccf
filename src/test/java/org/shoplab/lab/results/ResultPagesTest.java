package org.shoplab.lab.results;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.cli.Invocation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Script;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class ResultPagesTest {
    private static String run;

    private final Site site = Lab.underTest().administrator().site();

    @BeforeEach
    void runOnce() {
        if (run == null) {
            Document form = site.page(site.addShop(Fixtures.shop(Fixtures.CELL)) + "/scenarios/new");
            Map<String, List<String>> fields =
                    Map.of("replications", List.of("41"), "distribution", List.of("lognormal", "breakdowns"));
            run = site.start(Site.location(site.submit(form, null, fields), 303).replaceFirst("\\?.*", ""));
            site.finish(run);
        }
    }

    @Test
    void theDecisionsInALargeShopWaitToBeAskedFor() {
        Shop large = Shops.tenStepFlow(41);
        Script script = Lab.underTest().administrator().script();
        String path = script.addRun(script.addScenario(site.addShop(large), "'policies': ['bc'], 'replications': 1"))
                + "/cells/1/replications/1";

        Document page = site.page(path);

        assertThat(page.select(".loading")).isEmpty();
        assertThat(page.expectFirst("#decisions-1 a").attr("href")).isEqualTo(path + "/decisions/1");
    }

    private static String simulate(String format, String detail) {
        return Invocation.of(
                        "simulate",
                        Fixtures.CELL,
                        "--replications",
                        41,
                        "--distribution",
                        "lognormal,breakdowns",
                        "--format",
                        format,
                        "--detail",
                        detail)
                .out();
    }

    /** Each policy's weighted tardiness in a replication of the second cell. */
    private static IntFunction<DoubleStream> outcomes() {
        JsonNode policies = Fixtures.json(simulate("json", "replications")).at("/cells/1/policies");
        return number -> policies.valueStream()
                .mapToDouble(policy -> policy.get("replications")
                        .get(number - 1)
                        .get("weightedTardiness")
                        .doubleValue());
    }

    private static List<Integer> ascending(IntToDoubleFunction key) {
        return IntStream.rangeClosed(1, 41)
                .boxed()
                .sorted(Comparator.comparingDouble(key::applyAsDouble))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "json, summary",
        "json, replications",
        "json, operations",
        "csv, summary",
        "csv, replications",
        "csv, operations"
    })
    void downloadsEqualTheCommandLinesOutput(String format, String detail) {
        assertThat(site.get(run + "/results." + format + "?detail=" + detail).asString())
                .isNotEmpty()
                .isEqualTo(simulate(format, detail));
    }

    @Test
    void thePageHasTheVerdictAndEachCellsTable() {
        Document page = site.page(run + "?cell=2&baseline=3");
        IntFunction<DoubleStream> outcomes = outcomes();
        long atcBeatsWc = IntStream.rangeClosed(1, 41)
                .mapToObj(outcomes)
                .map(DoubleStream::toArray)
                .filter(values -> values[0] < values[2] - 1e-9)
                .count();

        assertThat(simulate("table", "summary"))
                .contains(
                        page.expectFirst("#verdict").text(),
                        page.expectFirst("#cell .finding").text());
        assertThat(page.select("#cells tbody th").eachText()).containsExactly("1. lognormal", "2. breakdowns");
        assertThat(page.select("#report-table tr:contains(atc) td").get(3).text())
                .isEqualTo(Long.toString(atcBeatsWc));
        assertThat(site.page(run + "?measure=makespan").expectFirst("#verdict").text())
                .contains("makespan");
    }

    @Test
    void replicationsAreSortedAndPaged() {
        IntFunction<DoubleStream> outcomes = outcomes();
        List<Integer> worstForBc = ascending(number -> -outcomes.apply(number).toArray()[1]);

        Document page = site.page(run + "?cell=2&sort=-2&page=2");

        assertThat(page.select("#replications tbody th").eachText())
                .map(Integer::valueOf)
                .isEqualTo(worstForBc.subList(15, 30));
        assertThat(site.page(run + "?page=99").expectFirst(".pager span").text())
                .isEqualTo("31 to 41 of 41");
    }

    @Test
    void shortcutsLeadToTheWorstTheMedianAndTheWidestGap() {
        IntFunction<DoubleStream> outcomes = outcomes();
        List<Integer> byTotal = ascending(number -> outcomes.apply(number).sum());
        List<Integer> byGap = ascending(number -> outcomes.apply(number).min().orElseThrow()
                - outcomes.apply(number).max().orElseThrow());

        assertThat(site.page(run + "?cell=2").select("#replications a.tile").eachAttr("href"))
                .containsExactlyElementsOf(Stream.of(byTotal.get(40), byTotal.get(20), byGap.get(0))
                        .map(number -> run + "/cells/2/replications/" + number)
                        .toList());
    }

    @Test
    void aReplicationShowsTheStoredSchedulesAndTheirDecisions() {
        JsonNode expected =
                Fixtures.json(simulate("json", "operations")).at("/cells/1/policies/2/replications/39/operations");
        String path = run + "/cells/2/replications/40";

        Document page = site.page(path);
        JsonNode chart = Fixtures.json(page.expectFirst("[data-chart=gantt]").attr("data-json"));

        assertThat(Fixtures.numbers(chart.at("/schedules/2/starts")))
                .isEqualTo(expected.findValues("start").stream()
                        .mapToDouble(JsonNode::doubleValue)
                        .toArray());
        assertThat(page.select("#jobs tbody tr")).hasSize(7);
        assertThat(page.select(".loading a").eachAttr("href"))
                .containsExactly(path + "/decisions/2", path + "/decisions/3");
        assertThat(site.page(path + "/decisions/3?all=true").select(".decisions tbody"))
                .isNotEmpty()
                .allSatisfy(decision -> assertThat(decision.select(".chosen")).hasSize(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "?cell=3",
                "?baseline=0",
                "?sort=9",
                "?measure=luck",
                "/cells/3/replications/1",
                "/cells/1/replications/42",
                "/cells/1/replications/1/decisions/1"
            })
    void whatTheRunLacksIsNotFound(String rest) {
        assertThat(site.get(run + rest).statusCode()).isEqualTo(404);
    }
}
