package org.shoplab.lab.batches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.microprofile.health.Readiness;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Site;
import org.shoplab.testing.Sql;
import org.shoplab.testing.TestClock;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class ScheduleTest {
    @Inject
    Chores chores;

    @Inject
    Firer firer;

    @Inject
    @Readiness
    ChoreScheduler scheduler;

    private Bench bench;

    @BeforeEach
    void startOnAWinterNoon() {
        bench = new Bench(chores, "2027-01-04T12:00:00Z");
    }

    private void fireAt(String instant) {
        TestClock.set(instant);
        chores.fire();
    }

    private List<String> firingTimes(String batch) {
        return bench.script.listed(batch + "/firings", "firedAt");
    }

    @Test
    void itsOwnSchedulerFiresItOnTimeAndNotBefore() {
        String batch = bench.addBatch(bench.scenario, "");
        assertThat(bench.script.get(batch).get("nextFirings"))
                .map(JsonNode::asText)
                .startsWith("2027-01-05T01:30:00Z", "2027-01-06T01:30:00Z");

        fireAt("2027-01-05T01:29:59Z");
        assertThat(bench.firings(batch)).isEmpty();

        TestClock.set("2027-01-05T01:30:00Z");
        await().atMost(Site.PATIENCE)
                .until(() -> bench.firings(batch).at("/0/finding").asText().equals("first"));
        assertThat(bench.script
                        .get(Bench.runOf(bench.firings(batch).get(0)))
                        .get("createdBy")
                        .isNull())
                .isTrue();
    }

    /** Each thread stands for a server that has found the batch due. They all wait for its row, and are let go together. */
    @Test
    void manyServersFireItOnce() throws SQLException {
        // Its firing fails at once, so that only the batch's lock, and no unfinished run, can stop a second one.
        String batch = bench.addBatch(bench.scenario, "");
        bench.script.patch(bench.scenario, "{'archived': true}");
        List<CompletableFuture<Void>> servers;
        try (Connection connection = Sql.connect();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute("select 1 from batches where id = " + Site.id(batch) + " for update");
            TestClock.set("2027-01-05T01:30:00Z");
            servers = Stream.generate(() -> CompletableFuture.runAsync(
                            () -> firer.fireIfDue(Site.id(batch)), work -> new Thread(work).start()))
                    .limit(4)
                    .toList();
            await().atMost(Site.PATIENCE)
                    .until(() -> Integer.parseInt(Sql.run("select count(*) from pg_locks where not granted")) >= 4);
            connection.rollback();
        }
        servers.forEach(CompletableFuture::join);

        assertThat(bench.firings(batch)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"2027-03-27T22:00:00Z, 2027-03-28T01:00:00Z", "2027-10-30T22:00:00Z, 2027-10-31T00:30:00Z"})
    void itFiresOnceOnBothDaylightSavingNights(String evening, String firing) {
        TestClock.set(evening);
        String batch = bench.addBatch(bench.scenario, "");
        for (int step = 0; step < 36; step++) {
            TestClock.advance(Duration.ofMinutes(10));
            chores.fire();
            bench.settle();
        }
        assertThat(firingTimes(batch)).containsExactly(firing);
    }

    @Test
    void downtimeIsMadeUpForOnce() {
        String batch = bench.addBatch(bench.scenario, "");

        fireAt("2027-01-09T08:00:00Z");
        bench.settle();
        fireAt("2027-01-09T08:01:00Z");

        assertThat(firingTimes(batch)).containsExactly("2027-01-09T08:00:00Z");
        assertThat(bench.script.get(batch).get("nextFiringAt").asText()).isEqualTo("2027-01-10T01:30:00Z");
    }

    @Test
    void itNeverFiresOnTopOfItselfAndAPersonsRunOvertakesIt() {
        String batch = bench.addBatch(bench.addEndlessScenario(), "");
        fireAt("2027-01-05T01:30:00Z");
        String run = Bench.runOf(bench.firings(batch).get(0));
        try {
            fireAt("2027-01-06T01:30:00Z");
            assertThat(bench.script.refusal(409, "POST", batch + "/firings", ""))
                    .contains("has not ended");
            assertThat(bench.script.listed(batch + "/firings", "skipped")).containsExactly("1");
            assertThat(bench.owner.site().page(batch).text()).contains("A firing is running", "came round once");

            assertThat(Sql.run(
                            "select count(*) <= 64 and max(priority) = 0 from scheduled_tasks where task_instance like '"
                                    + Site.id(run) + "/%'"))
                    .isEqualTo("t");
            bench.script.addRun(bench.scenario);
            assertThat(bench.script.get(run).get("status").asText()).isEqualTo("running");
        } finally {
            bench.script.post(run + "/cancel", "");
        }
        bench.settle();
        fireAt("2027-01-06T12:00:00Z");
        assertThat(bench.script.listed(batch + "/firings", "finding")).containsExactly("cancelled");
    }

    @Test
    void aPersonsHugeRunDoesNotStarveIt() {
        // The batch waits for a lap of its chunks, and without repairs those are short.
        String huge = bench.script.start(bench.script.addScenario(
                bench.script.addShop(bench.team, Fixtures.shop(Fixtures.REPORT_PLANT)),
                "'replications': 1000000, 'policies': 'wc', 'conditions': {'repairFactor': 0}"));
        try {
            // As if it had used up its head start.
            Sql.run("update runs set busy_millis = 600000 where id = " + Site.id(huge));
            Sql.run("update scheduled_tasks set priority = 1");
            String batch = bench.addBatch(bench.script.addScenario(bench.shop, "'replications': 1"), "");

            bench.script.awaitSuccess(Bench.runOf(bench.script.post(batch + "/firings", "")));

            assertThat(bench.script.get(huge).get("status").asText()).isEqualTo("running");
        } finally {
            bench.script.post(huge + "/cancel", "");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"paused", "archived"})
    void nightsThatItSitsOutAreNotMadeUpFor(String state) {
        String batch = bench.addBatch(bench.scenario, "");
        assertThat(bench.script.patch(batch, "{'" + state + "': true}").get("nextFirings"))
                .isEmpty();
        fireAt("2027-01-07T12:00:00Z");

        bench.script.patch(batch, "{'" + state + "': false}");
        chores.fire();
        assertThat(bench.firings(batch)).isEmpty();

        fireAt("2027-01-08T01:30:00Z");
        assertThat(bench.firings(batch)).hasSize(1);
    }

    @Test
    void anArchivedTeamsBatchRestsAndListsNoNextFiring() {
        String batch = bench.addBatch(bench.scenario, "");
        bench.script.patch(bench.team, "{'archived': true}");
        fireAt("2027-01-05T01:30:00Z");
        assertThat(bench.firings(batch)).isEmpty();
        assertThat(bench.script.get(batch).get("nextFirings")).isEmpty();
        assertThat(bench.owner.site().page(batch).text()).contains("None, until the team is restored");
        assertThat(bench.owner.site().page(bench.team + "/batches").text()).doesNotContain("Next:");

        bench.script.patch(bench.team, "{'archived': false}");
        assertThat(bench.script.get(batch).get("nextFiringAt").asText()).isEqualTo("2027-01-06T01:30:00Z");
    }

    @Test
    void aTaskThatFailsToRegisterIsTriedAgainAndTheServerIsNotReadyMeanwhile() {
        String rows = "select count(*) from scheduled_chores where task_name = 'mail-firings'";
        Sql.run("""
                delete from scheduled_chores where task_name = 'mail-firings';
                alter table scheduled_chores add constraint obstacle check (task_name <> 'mail-firings')""");
        try {
            scheduler.registerAll();
            Response readiness = Lab.underTest().request().get("/q/health/ready");
            assertThat(readiness.statusCode()).isEqualTo(503);
            assertThat(readiness.asString()).contains("mail-firings");
        } finally {
            Sql.run("alter table scheduled_chores drop constraint obstacle");
        }

        await().atMost(Site.PATIENCE)
                .until(() -> Lab.underTest().request().get("/q/health/ready").statusCode() == 200);
        assertThat(Sql.run(rows)).isEqualTo("1");
    }

    @Test
    void aStarredDayFieldFiresAsItDidUntilSomeoneChoosesCronsRule() {
        String document = Bench.document(bench.scenario, "").replace("30 2 * * *", "0 2 */2 * 1");
        String batch = "/batches/"
                + bench.script.post(bench.team + "/batches", document).get("id");
        Site site = bench.owner.site();
        Document edit = site.page(batch + "/edit");
        assertThat(edit.select("#day-rule").text()).contains("either", "Unix cron would require both");
        Site.location(site.submit(edit, null, Map.of("name", List.of("Renamed"))), 303);
        assertThat(bench.script.get(batch).get("nextFiringAt").asText()).isEqualTo("2027-01-05T01:00:00Z");

        bench.script.put(batch, document.replace("]", "], 'eitherDay': false"));
        assertThat(bench.script.put(batch, document).get("nextFiringAt").asText())
                .isEqualTo("2027-01-11T01:00:00Z");

        String fromTheForm = Site.location(
                site.submit(
                        site.page(bench.team + "/batches/new?scenario=" + Site.id(bench.scenario)),
                        null,
                        Map.of("mode", List.of("cron"), "cron", List.of("0 2 */2 * 1"))),
                303);
        assertThat(site.page(fromTheForm).select("#day-rule, #next-firings li").eachText())
                .startsWith(
                        "A day must match both the day of the month and the day of the week, since one of them starts with *.",
                        "Mon 11 Jan 2027, 02:00 UTC",
                        "Mon 25 Jan 2027, 02:00 UTC");
    }

    @Test
    void anEditConflictShowsTheOtherPersonsValuesAndSavingAgainPrevails() {
        String batch = bench.addBatch(bench.scenario, "");
        Site site = bench.owner.site();
        Document edit = site.page(batch + "/edit");
        String other = bench.script.addScenario(bench.shop, "'name': 'Other'");
        bench.script.put(batch, Bench.document(other, "'keepLast': 30").replace("30 2", "0 4"));

        Document conflict = Site.parse(site.submit(edit, null, Map.of("name", List.of("Mine"))), 409);

        assertThat(conflict.select("#conflict tbody tr").eachText())
                .containsExactly(
                        "Name Nightly Mine",
                        "When Every night at 04:00, Europe/Berlin time Every night at 02:30, Europe/Berlin time",
                        "Scenarios Other on Saws Rules on Saws",
                        "Firings to keep 30 all");
        Site.location(site.submit(conflict, null, Map.of()), 303);
        assertThat(bench.script.get(batch).get("name").asText()).isEqualTo("Mine");
    }

    @Test
    void itUsesTheLatestShopEvenOfAPinnedScenarioAndKeepsOrDrawsTheSeed() {
        String pinned = bench.script.addScenario(bench.shop, "'shopVersion': 1, 'seed': 7, 'replications': 2");
        bench.addASaw();
        String batch = bench.addBatch(pinned, "");
        String fixed = Bench.runOf(bench.night(batch));
        bench.script.put(batch, Bench.document(pinned, "'freshSeed': true"));
        List<JsonNode> fresh = List.of(bench.night(batch), bench.night(batch));

        assertThat(bench.script.get(fixed).get("shopVersion").asInt()).isEqualTo(2);
        assertThat(bench.script.get(fixed + "/scenario").get("seed").asInt()).isEqualTo(7);
        assertThat(fresh).map(firing -> firing.get("seed")).doesNotHaveDuplicates();
        assertThat(fresh)
                .allMatch(firing -> bench.script
                        .get(Bench.runOf(firing) + "/scenario")
                        .get("seed")
                        .equals(firing.get("seed")));
    }

    @Test
    void theFormTakesAScheduleWithoutCronAndKeepsWhatWasTyped() {
        Site site = bench.owner.site();
        Document blank = site.page(bench.team + "/batches/new?scenario=" + Site.id(bench.scenario));

        Document refused =
                Site.parse(site.submit(blank, null, Map.of("time", List.of("2 am"), "keepLast", List.of("0"))), 422);
        assertThat(refused.select(".fault").eachText())
                .hasSize(2)
                .contains("The time is \"2 am\". Enter one from 00:00 to 23:59.");
        assertThat(refused.expectFirst("#time").val()).isEqualTo("2 am");

        String batch = Site.location(
                site.submit(blank, null, Map.of("day", List.of("Sunday", "Monday"), "timeZone", List.of("Asia/Tokyo"))),
                303);
        assertThat(bench.script.get(batch).get("cron").asText()).isEqualTo("0 2 * * 1,0");
        assertThat(site.page(batch).select("#next-firings li").eachText())
                .startsWith("Sun 10 Jan 2027, 02:00 JST", "Mon 11 Jan 2027, 02:00 JST");

        Document edit = site.page(batch + "/edit");
        Site.location(site.submit(edit, null, Map.of("mode", List.of("cron"), "cron", List.of("0  */6 * * *"))), 303);
        assertThat(site.page(batch).select("#next-firings li").eachText()).startsWith("Tue 5 Jan 2027, 00:00 JST");
        assertThat(Site.parse(site.submit(edit, null, Map.of("name", List.of("Stale"))), 409)
                        .expectFirst("#refusal")
                        .text())
                .contains("changed the batch");
    }

    @Test
    void itTakesOnlyItsOwnTeamsScenariosAndKeepsThem() {
        String batches = bench.team + "/batches";
        assertThat(bench.script.refusal(404, "POST", batches, Bench.document("/scenarios/1", "")))
                .isEqualTo("This team has no scenario with the id 1.");
        assertThat(bench.script.refusal(
                        400, "POST", batches, Bench.document(bench.scenario, "").replaceFirst("\\[.*]", "[]")))
                .contains("has 0 scenarios");

        bench.addBatch(bench.scenario, "");
        bench.script.patch(bench.scenario, "{'archived': true}");
        assertThat(bench.script.refusal(409, "DELETE", bench.scenario, "")).contains("is in 1 batch");
    }
}
