package org.shoplab.lab.results;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.Collections;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class FactoryReplicationTest {
    private static final String FIRST = "/cells/1/replications/1";
    private static final String FIXED = "'replications': 1, 'conditions': {'distribution': 'fixed'}, 'policies': ";
    private static final String DAY_SHIFT =
            "'timeUnit': 'minutes', 'start': '2027-03-01 06:00', 'calendar': {'hours': 'Mon-Fri 06:00-14:00'}, ";
    private static final String FACTORY = DAY_SHIFT + """
            'crews': [{'name': 'Turner', 'shifts': [{'absences': [{'from': '2027-03-01 07:00', 'to': '2027-03-01 08:00'}]}]}],
            'groups': [{'name': 'Lathe', 'crew': 'Turner'}, {'name': 'Mill'}, {'name': 'Drill'},
                       {'name': 'Furnace', 'batch': {'capacity': 2}}, {'name': 'Plater', 'outside': true, 'hours': 'always'}],
            'jobs': [
              {'name': 'Old', 'due': '2027-03-01', 'operations': [{'group': 'Mill', 'time': 5, 'progress': 1}]},
              {'name': 'Shaft', 'operations': [{'name': 'Turn', 'group': 'Lathe', 'time': 120, 'setup': 30}]},
              {'name': 'Pump', 'part': 'P-7', 'quantity': 20, 'due': '2027-03-01 14:00',
               'operations': [{'group': 'Plater', 'time': 300, 'needs': ['Shaft']}]},
              {'name': 'Gear', 'due': '2027-03-02', 'operations': [{'group': 'Furnace', 'time': 60}]},
              {'name': 'Cam', 'due': '2027-03-02', 'operations': [{'group': 'Furnace', 'time': 100}]},
              {'name': 'Case', 'due': '2027-03-05', 'operations': [{'group': 'Mill', 'time': 1200, 'progress': 0.5, 'running': {}}]},
              {'name': 'Lid', 'due': '2027-03-05',
               'operations': [{'group': 'Mill', 'time': 10, 'alternatives': [{'group': 'Drill', 'time': 15}]}]}]
            """;

    private final Account account = Lab.underTest().administrator();
    private final Script script = account.script();
    private final Site site = account.site();
    private String team;

    @BeforeEach
    void addATeam() {
        team = account.newTeam();
    }

    private String run(String shopFields, String scenarioFields) {
        JsonNode shop = script.post(team + "/shops", "{'format': 1, 'name': 'Works', " + shopFields + "}");
        return script.addRun(script.addScenario("/shops/" + shop.get("id"), scenarioFields));
    }

    private static JsonNode chartOn(Document page) {
        return Fixtures.json(page.expectFirst("[data-chart=gantt]").attr("data-json"));
    }

    private static String oneSaw(String group, double time) {
        return DAY_SHIFT + """
                'groups': [{'name': 'Saw'%s}],
                'jobs': [{'name': 'A', 'due': '2027-03-06', 'operations': [{'group': 'Saw', 'time': 480}, {'group': 'Saw', 'time': %s}]}]
                """.formatted(group, time);
    }

    @Test
    void aFactorysChartIsInSecondsOfTheWallClockWithoutDoneOperations() {
        JsonNode chart = chartOn(site.page(run(FACTORY, FIXED + "['edd']") + FIRST));
        JsonNode placed = chart.at("/schedules/0");

        assertThat(Instant.ofEpochSecond(chart.get("origin").asLong())).hasToString("2027-03-01T06:00:00Z");
        assertThat(Fixtures.numbers(placed.get("starts"))).containsExactly(0, 12_600, 0, 0, 0, 0);
        assertThat(Fixtures.numbers(placed.get("ends"))).containsExactly(12_600, 30_600, 6000, 6000, 93_600, 900);
        assertThat(placed.at("/details/setupEnds/0").asDouble()).isEqualTo(1800);
        assertThat(placed.at("/details/pauses")).hasToString("[[0,3600.0,7200.0]]");
        assertThat(placed.at("/details/loads")).hasToString("[[2,3]]");
        assertThat(placed.at("/details/alternatives"))
                .hasToString(
                        "[{\"position\":5,\"mainGroup\":\"Mill\",\"mean\":15.0,\"repairs\":0,\"repairTime\":0.0}]");
        assertThat(chart.at("/hours/calendars/0/0")).hasToString("[28800.0,86400.0]");
        assertThat(chart.get("suppliers")).hasToString("[4]");
        assertThat(chart.at("/operations/4/running").asBoolean()).isTrue();
        assertThat(chart.get("jobs").findValuesAsText("due")).startsWith("null", "28800.0", "151200.0");
    }

    @Test
    void theTableTellsPartsDoneJobsAndLatenessOfNoShopTime() {
        Document page = site.page(run(FACTORY, FIXED + "['edd']") + FIRST);

        assertThat(page.select("#jobs tbody tr").eachText())
                .startsWith(
                        "Old – – already done –",
                        "Shaft part of Pump – Mon 1 Mar 2027, 09:30 –",
                        "Pump 20 × P-7 Mon 1 Mar 2027, 14:00 1 Mon 1 Mar 2027, 14:30 <0.1");
        assertThat(page.outerHtml()).doesNotContain("Infinity", "∞");
    }

    @Test
    void setupsPausesAndLoadsAreNotOverruns() {
        assertThat(site.page(run(FACTORY, FIXED + "['edd']") + FIRST)
                        .expectFirst(".verdict")
                        .text())
                .endsWith("No run took longer than expected.");
    }

    @Test
    void aFactoryWithNothingLeftToDoHasAPage() {
        String done = DAY_SHIFT + """
                'groups': [{'name': 'Saw'}],
                'jobs': [{'name': 'A', 'due': 5, 'operations': [{'group': 'Saw', 'time': 3, 'progress': 1}]}]
                """;

        Document page = site.page(run(done, FIXED + "['edd']") + FIRST);

        assertThat(page.expectFirst(".verdict").text()).endsWith("No operation was left to do.");
        assertThat(chartOn(page).get("operations")).isEmpty();
    }

    @Test
    void aPlainShopBesideItsFactoryVariantIsOnTheWallClockToo() {
        long plain = Site.id(run(oneSaw("", 60), FIXED + "['edd']"));
        long factory = Site.id(run(oneSaw(", 'hours': 'Mon-Fri 06:00-22:00'", 60), FIXED + "['edd']"));

        JsonNode charts = chartOn(site.page("/comparisons/replications/1?runs=" + plain + "," + factory));

        assertThat(Fixtures.numbers(charts.at("/0/schedules/0/starts"))).containsExactly(0, 86_400);
        assertThat(Fixtures.numbers(charts.at("/0/schedules/0/ends"))).containsExactly(28_800, 90_000);
        assertThat(Fixtures.numbers(charts.at("/1/schedules/0/ends"))).containsExactly(28_800, 32_400);
        assertThat(charts.findValuesAsText("due")).containsExactly("496800.0", "496800.0");
    }

    @Test
    void theClosedTimesOfAScheduleOfDecadesAreCutShort() {
        JsonNode hours = chartOn(
                        site.page(run(oneSaw(", 'hours': 'Mon-Fri 06:00-07:00'", 600_000), FIXED + "['edd']") + FIRST))
                .get("hours");

        assertThat(hours.at("/calendars/0")).hasSize(6000);
        assertThat(hours.get("knownUntil")).isEqualTo(hours.at("/calendars/0/5999/1"));
    }

    @Test
    void decisionsInAFactoryWithPausesShowScores() {
        String shop = script.addShop(team, Fixtures.factory("everything-1"));
        String path = script.addRun(script.addScenario(shop, FIXED + "['bc']")) + FIRST + "/decisions/1?all=true";

        Document page = site.page(path);

        assertThat(page.select(".decisions thead th").eachText()).contains("Best-case score", "Worst-case score");
        assertThat(page.text()).contains("They only compare plans").doesNotContain("bound", "Wait for work");
        assertThat(script.get(path).get("scores").asBoolean()).isTrue();
    }

    @Test
    void theMachineShopsPageStaysSmallUnderFourPolicies() {
        String shop = script.addShop(team, Fixtures.factory("machine-shop"));

        Document page =
                site.page(script.addRun(script.addScenario(shop, FIXED + "['edd', 'spt', 'atc', 'bc']")) + FIRST);

        assertThat(page.outerHtml().length()).isLessThan(600_000);
    }

    @Test
    void aHorizonThatWcChoseIsNamed() {
        String steps = String.join(",", Collections.nCopies(401, "{'group': 'Saw', 'time': 1, 'wait': 1}"));
        String shop = "'groups': [{'name': 'Saw'}], 'jobs': [{'name': 'A', 'due': 5, 'operations': [" + steps + "]}]";
        String path = run(shop, FIXED + "['edd', 'wc']") + FIRST;

        assertThat(site.page(path).select("header small:contains(chose a horizon of 400 operations)"))
                .hasSize(1);
        assertThat(site.page(path + "/decisions/2").text())
                .contains("It chose a horizon of 400 operations for this factory.");
    }
}
