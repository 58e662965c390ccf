package org.shoplab.lab.runs;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.formats.text.Figures;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.Script;
import org.shoplab.testing.Simulations;
import org.shoplab.testing.Site;
import org.shoplab.testing.Sql;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class RunLimitsTest {
    private Account owner;
    private Script script;
    private String team;
    private String shop;

    @BeforeEach
    void createATeam() {
        owner = Lab.underTest().newAccount("Owner");
        script = owner.script();
        team = owner.newTeam();
        shop = script.addShop(team, Fixtures.shop(Fixtures.REPORT_PLANT));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'replications': 1000000, 'policies': ['lookahead'], 'conditions': {'cv': [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]} | SHOPLAB_MAX_RUN_HOURS
            'replications': 1000000, 'policies': ['spt', 'edd', 'cr', 'mod', 'odd', 'lpt'], 'conditions': {'cv': [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]} | SHOPLAB_MAX_RUN_GB
            """)
    void aRunThatCostsTooMuchIsRefusedByEveryWayOfStartingIt(String fields, String setting) {
        String scenario = script.addScenario(shop, fields);
        String batch = "/batches/"
                + script.post(
                                team + "/batches",
                                "{'name': 'N', 'cron': '0 2 * * *', 'timeZone': 'UTC', 'scenarioIds': [%s]}"
                                        .formatted(Site.id(scenario)))
                        .get("id");

        assertThat(owner.site().page(scenario).select("#past-limit").text()).contains("Too large to run", setting);
        assertThat(Site.parse(owner.site().post(scenario + "/runs"), 400).text())
                .contains(setting);
        assertThat(owner.site()
                        .page(Site.location(owner.site().post(scenario + "/runs", "run", "now"), 303))
                        .select("#unstarted")
                        .text())
                .as("after Save and run")
                .isEqualTo("The scenario is saved, but no run has started. It is too large for this lab.");
        assertThat(script.refusal(400, "POST", scenario + "/runs", "")).contains(setting);
        assertThat(script.post(batch + "/firings", "").toString()).contains("It could not start", setting);
        assertThat(script.listed(team + "/runs", "id")).isEmpty();
        script.patch(batch, "{'archived': true}");
    }

    /** The first run is made to look unfinished, and long enough to leave room for just one more. */
    @Test
    void aTeamsQueueIsBoundedEvenWhenRunsAreStartedTogether() {
        String scenario = script.addScenario(shop, "'replications': 1000000, 'policies': ['wc']");
        String first = script.addRun(script.addScenario(shop));
        long seconds = new Experiment(
                        Fixtures.shop(Fixtures.REPORT_PLANT),
                        Simulations.scenario("'replications': 1000000, 'policies': ['wc']"))
                .roughTime()
                .toSeconds();
        Sql.run("update runs set status = 'RUNNING', done_replications = 1, rough_seconds = %s where id = %s"
                .formatted(2 * (500 * 3600 - 3 * seconds / 2), Site.id(first)));

        List<CompletableFuture<Response>> starts = Stream.of(
                        scenario,
                        "/scenarios/" + script.post(scenario + "/copies", "{}").get("id"))
                .map(each -> CompletableFuture.supplyAsync(
                        () -> script.send("POST", each + "/runs", ""), work -> new Thread(work).start()))
                .toList();

        assertThat(starts).map(start -> start.join().statusCode()).containsExactlyInAnyOrder(202, 429);
        assertThat(script.refusal(429, "POST", scenario + "/runs", ""))
                .contains("of work left", "Wait for some to end");
        script.addRun(script.addScenario(script.addShop(owner.newTeam(), Fixtures.shop(Fixtures.CELL))));
        script.listed(team + "/runs", "id").forEach(run -> script.post("/runs/" + run + "/cancel", ""));
        script.post(script.start(scenario) + "/cancel", "");
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 5000})
    void theFormsEstimateOfStorageIsWithinAFactorOfTwo(int replications) {
        String fields = "'replications': %s, 'policies': ['atc', 'bc']".formatted(replications);
        long estimate = new Experiment(Fixtures.shop(Fixtures.REPORT_PLANT), Simulations.scenario(fields)).roughBytes();
        String scenario = script.addScenario(shop, fields);
        long run = Site.id(script.addRun(scenario));

        long stored = Long.parseLong(Sql.run("""
                select (select sum(pg_column_size(tardiness) + pg_column_size(weighted_tardiness) + pg_column_size(tardy_jobs) + pg_column_size(makespan)
                    + pg_column_size(flow_time) + pg_column_size(completions) + pg_column_size(group_tally) + pg_column_size(choices)) from run_outcomes where run_id = %1$s)
                  + (select sum(pg_column_size(document)) from run_summaries where run_id = %1$s)
                  + (select sum(pg_column_size(document)) from run_breakdowns where run_id = %1$s)""".formatted(run)));

        assertThat(stored).isBetween(estimate / 2, estimate * 2);
        assertThat(owner.site().page(scenario).select("#estimate").text())
                .contains("of work for one core", Figures.bytes((double) estimate));
    }
}
