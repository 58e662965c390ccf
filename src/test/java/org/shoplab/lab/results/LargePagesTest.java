package org.shoplab.lab.results;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.LargeShops;
import org.shoplab.testing.Script;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class LargePagesTest {
    private static final String FIRST = "/cells/1/replications/1";
    private static final String ONCE = "'replications': 1, 'conditions': {'cv': 0.3}, ";

    private final Account account = Lab.underTest().administrator();
    private final Script script = account.script();
    private final Site site = account.site();
    private String team;

    @BeforeEach
    void addATeam() {
        team = account.newTeam();
    }

    private Document page(String path) {
        return LargeShops.smallPage(site, path);
    }

    private String run(String shop, String fields) {
        return script.addRun(script.addScenario(shop, fields));
    }

    private static JsonNode chartOn(Document page) {
        return Fixtures.json(page.expectFirst("[data-chart=gantt]").attr("data-json"));
    }

    /** Each as "schedule job step machine". */
    private static List<String> barsIn(JsonNode chart) {
        List<String> bars = new ArrayList<>();
        for (int schedule = 0; schedule < chart.get("schedules").size(); schedule++) {
            JsonNode placed = chart.get("schedules").get(schedule);
            for (int bar = 0; bar < placed.get("starts").size(); bar++) {
                JsonNode work = chart.get("operations")
                        .get(placed.get("operations").path(bar).asInt(bar));
                bars.add(String.join(
                        "/",
                        Integer.toString(schedule),
                        chart.at("/jobs/" + work.get("job") + "/name").asText(),
                        work.get("step").asText(),
                        chart.at("/machines/" + placed.get("machines").get(bar)).asText()));
            }
        }
        return bars;
    }

    @Test
    void theWindowsOfAGanttChartTogetherShowEveryOperationOnItsMachine() {
        String path =
                run(script.addShop(team, LargeShops.of(1000, 10, 160)), ONCE + "'policies': ['edd', 'spt']") + FIRST;
        Set<String> shown = new HashSet<>();
        int windows = 0;

        for (String machines : page(path).select("[name=machines] option").eachAttr("value")) {
            for (String next = path + "?machines=" + machines; !next.isEmpty(); windows++) {
                Document page = page(next);
                shown.addAll(barsIn(chartOn(page)));
                next = page.select("a:contains(Later period)").attr("href");
            }
        }

        Set<String> played = new HashSet<>();
        JsonNode policies = script.get(path).get("policies");
        for (int policy = 0; policy < policies.size(); policy++) {
            for (JsonNode step : policies.get(policy).get("operations")) {
                played.add("%s/%s/%s/%s"
                        .formatted(
                                policy,
                                step.get("job").asText(),
                                step.get("operation"),
                                step.get("group").asText()));
            }
        }
        assertThat(windows).isGreaterThan(2);
        assertThat(shown).hasSize(20_000).isEqualTo(played);
    }

    @Test
    void aJobIsFoundInTheChartAndTheTableOfALargePlan() {
        String plan = script.addShop(team, LargeShops.of(1500, 10, 10)) + "/plan?cv=&dueFactor=2";

        Document first = page(plan);
        Document found = page(plan + "&job=Order+1400");

        assertThat(barsIn(chartOn(first))).noneMatch(bar -> bar.contains("Order 1400/"));
        assertThat(barsIn(chartOn(found))).contains("0/Order 1400/1/Group 0");
        assertThat(found.select("[data-job=1400] th").text()).isEqualTo("Order 1400");
        assertThat(first.select("a:contains(Later period)").attr("href")).contains("dueFactor=2&", "cv=&");
        assertThat(page(plan + "&job=Nothing").text()).contains("No job named \"Nothing\" has work");
    }

    @Test
    void theLastPeriodOfALongFactoryScheduleHasItsClosedTimes() {
        String jobs = IntStream.range(0, 7000)
                .mapToObj(
                        job -> "{'name': 'J%s', 'due': 5, 'operations': [{'group': 'Saw', 'time': 60}]}".formatted(job))
                .collect(joining(","));
        JsonNode shop = script.post(team + "/shops", """
                {'format': 1, 'name': 'Works', 'timeUnit': 'minutes', 'start': '2027-03-01 06:00',
                 'groups': [{'name': 'Saw', 'hours': 'Mon-Fri 06:00-07:00'}], 'jobs': [%s]}""".formatted(jobs));

        JsonNode chart =
                chartOn(page(run("/shops/" + shop.get("id"), ONCE + "'policies': 'fcfs'") + FIRST + "?period=99"));

        assertThat(chart.at("/hours/knownUntil").isNull()).isTrue();
        assertThat(chart.at("/hours/calendars/0/0/0").asDouble())
                .isPositive()
                .isLessThan(chart.at("/period/from").asDouble());
        assertThat(chart.at("/period/to")).isEqualTo(chart.at("/period/lastEnd"));
    }

    @Test
    void pagesStaySmallWhereEveryNameIsLongAndNeedsEscaping() {
        String padding = "<\"&€".repeat(48);
        Shop shop = Shops.of(IntStream.range(0, 2000)
                .mapToObj(job -> Shops.job(padding + job, 9, new Operation(padding + job % 400, 5)))
                .toArray(Job[]::new));
        String path = script.addShop(team, shop);
        String run = run(path, ONCE + LargeShops.policies(40));

        Stream.of(path, path + "/plan", path + "/scenarios/new", run, run + FIRST)
                .forEach(this::page);
        page("/comparisons/replications/1?runs=" + String.join(",", Collections.nCopies(12, "" + Site.id(run))));
    }

    @Test
    void theLastOfTenThousandGroupsCanBeReachedOnEachPage() {
        String shop = script.addShop(team, LargeShops.of(10_000, 1, 9_999));
        String run = run(shop, ONCE + "'policies': 'edd'");

        assertThat(page(shop + "?groups=100").select("#groups tbody tr")).hasSize(99);
        assertThat(page(run + "?groups=100").select("#groups tbody tr")).hasSize(99);
        assertThat(chartOn(page(run + FIRST + "?machines=67")).get("machines")).hasSize(99);
        assertThat(page(shop + "/scenarios/new").select("input#g1")).hasSize(1);
    }

    @Test
    void aLongRoutingIsShownSomeStepsAtATime() {
        String shop = script.addShop(team, LargeShops.of(1, 101, 200));

        assertThat(page(shop).select("#jobs .routing li").last().text()).isEqualTo("and 61 more steps");
        assertThat(page(shop + "?steps=3").select("#jobs .routing li").last().text())
                .startsWith("Group 100");
    }

    @Test
    void aLongSweepUnderFortyPoliciesIsPagedAroundTheOpenCell() {
        String run = run(
                script.addShop(team, LargeShops.of(2, 1, 1)),
                "'replications': 2, %s, 'conditions': {%s}"
                        .formatted(LargeShops.policies(40), LargeShops.values("cv", 52)));

        Document page = page(run + "?cell=52");

        assertThat(page.select("#what-if tbody th a").eachText()).containsExactly("Cv 0.01", "Cv 0.51", "Cv 0.52");
        assertThat(page.select("#cells tbody tr")).hasSize(2);
        assertThat(page(run + "?cell=52&cells=1").select("#cells tbody tr")).hasSize(50);
    }

    @Test
    void plansTooLargeForTheFormAreKeptWhenItIsSaved() {
        SplittableRandom random = new SplittableRandom(1);
        List<String> names = Stream.generate(() -> random.longs(14)
                        .mapToObj(bits -> Long.toString(bits >>> 1, 36))
                        .collect(joining()))
                .limit(10_000)
                .toList();
        String shop = script.addShop(
                team,
                Shops.of(names.stream()
                        .map(name -> Shops.job(name, 9, new Operation("Saw", 1)))
                        .toArray(Job[]::new)));
        String steps =
                names.stream().map("{'job': '%s', 'operation': 1}"::formatted).collect(joining(","));
        String scenario = script.addScenario(
                shop,
                ONCE
                        + "'policies': 'plan(start=own:Mine)', 'plans': [{'name': 'Mine', 'machines': [{'group': 'Saw', 'sequence': [%s]}]}]"
                                .formatted(steps));

        Site.location(site.submit(page(scenario), null, Map.of("seed", List.of("7"))), 303);

        assertThat(script.get(scenario).get("seed").asInt()).isEqualTo(7);
        assertThat(script.get(scenario).at("/plans/0/machines/0/sequence")).hasSize(10_000);
        assertThat(page(shop + "/scenarios").text())
                .contains("plan(start=own:Mine)")
                .doesNotContain("cannot run");
    }

    @Test
    void routingsFullOfNamesThatHtmlMustEscapeFitOnTheShopsPage() {
        String name = "\"".repeat(200);
        Operation step = new Operation(name, 1, null, 0, List.of(), name, name, 0, When.START, List.of(), 0, null);
        Shop shop = Shops.of(IntStream.range(0, 20)
                .mapToObj(job -> new Job("J" + job, 0, 9.0, 1, Collections.nCopies(40, step)))
                .toArray(Job[]::new));

        assertThat(page(script.addShop(team, shop)).select("#jobs .routing li")).hasSize(800);
    }

    @Test
    void aScenarioThatSetsHundredsOfGroupsIsRefusedWithTheLimit() {
        String shop = script.addShop(team, LargeShops.of(501, 1, 501));
        String speeds =
                IntStream.range(0, 501).mapToObj("'Group %s': 2"::formatted).collect(joining(","));

        assertThat(script.refusal(
                        400,
                        "POST",
                        team + "/scenarios",
                        "{'format': 1, 'shopId': %s, 'policies': 'edd', 'conditions': {'speed': {%s}}}"
                                .formatted(Site.id(shop), speeds)))
                .contains("501 conditions", "limit is 500");
    }
}
