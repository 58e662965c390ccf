package org.shoplab.lab.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import javax.sql.DataSource;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.experiment.Cell;
import org.shoplab.engine.experiment.Chunk;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Outcomes;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.teams.TeamService;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class RunLifecycleTest {
    private final Site site = Lab.underTest().administrator().site();

    @Inject
    RunService runs;

    @Inject
    RunLedger ledger;

    @Inject
    RunQueue queue;

    @Inject
    EntityManager entities;

    @Inject
    DataSource database;

    @Inject
    TeamService teams;

    @BeforeEach
    void actAsTheAdministrator() {
        QuarkusTransaction.requiringNew().run(() -> teams.admit(User.get(1)));
    }

    private long start(long scenario) {
        return runs.start(scenario, null).id();
    }

    private long scenario(int replications) {
        return Site.id(site.addScenario(site.addShop(Fixtures.shop(Fixtures.CELL)), replications));
    }

    /** Starts a run, and changes it before any worker can see it. */
    private long startThen(long scenario, LongConsumer change) {
        return QuarkusTransaction.requiringNew().call(() -> {
            long id = start(scenario);
            change.accept(id);
            return id;
        });
    }

    private long count(String rows) {
        return QuarkusTransaction.requiringNew()
                .call(() -> ((Number) entities.createNativeQuery("select count(*) from " + rows)
                                .getSingleResult())
                        .longValue());
    }

    private long tasks(long run) {
        return count("scheduled_tasks where task_instance like '" + run + "/%'");
    }

    @Test
    void aRunAndItsChunksAreSavedTogetherOrNotAtAll() {
        long scenario = scenario(10);
        AtomicLong id = new AtomicLong();

        assertThatThrownBy(() -> startThen(scenario, run -> {
                    id.set(run);
                    throw new IllegalStateException("rolled back");
                }))
                .hasMessage("rolled back");

        assertThat(tasks(id.get())).isZero();
        assertThat(runs.list(1, scenario, null, ListQuery.first(10)).items()).isEmpty();
    }

    @Test
    void aChunkDeliveredTwiceCountsOnce() {
        long id = startThen(scenario(10), queue::drop);
        Cell cell = ledger.begin(id).orElseThrow().cell(0);
        List<Outcomes> firstHalf = cell.run(new Chunk(0, 1, 5), Map.of(), StopSignal.NEVER);

        ledger.save(id, firstHalf, Instant.now());
        ledger.save(id, firstHalf, Instant.now());
        assertThat(runs.get(id).done()).isEqualTo(5);
        assertThat(site.page("/runs/" + id).expectFirst("#progress").text())
                .containsPattern("running 50%, about .* left");

        ledger.save(id, cell.run(new Chunk(0, 6, 5), Map.of(), StopSignal.NEVER), Instant.now());
        site.finish("/runs/" + id);
        assertThat(runs.finished(id).results().summary(0).by(Measure.TARDINESS).replications())
                .isEqualTo(10);
    }

    @Test
    void cancellingFreesTheWorkersAndLeavesNothingBehind() {
        String run = "/runs/" + start(scenario(1_000_000));
        site.awaitProgress(run, 0);
        assertThat(site.page("/teams/1").select("#active a").eachAttr("href")).contains(run);

        site.post(run + "/cancel");

        assertThat(site.page(run).text()).contains("This run was cancelled");
        await().atMost(Site.PATIENCE).until(() -> tasks(Site.id(run)) == 0);
        assertThat(count("run_outcomes where run_id = " + Site.id(run))).isZero();
        assertThat(Site.parse(site.get(run + "/results.csv"), 409).text()).contains("has no results");
    }

    @Test
    void aCancellationDoesNotWaitForTheResultsToBeDeleted() {
        long id = startThen(scenario(10), queue::drop);
        ledger.save(
                id,
                ledger.begin(id).orElseThrow().cell(0).run(new Chunk(0, 1, 5), Map.of(), StopSignal.NEVER),
                Instant.now());

        QuarkusTransaction.requiringNew().run(() -> {
            runs.cancel(id);
            assertThat(StoredOutcomes.count("runId", id)).isPositive();
        });

        await().atMost(Site.PATIENCE).until(() -> count("run_outcomes where run_id = " + id) == 0);
    }

    @Test
    void aShortRunOvertakesALongOne() {
        long longRun = start(scenario(1_000_000));
        site.awaitProgress("/runs/" + longRun, 0);

        assertThat(site.finish("/runs/" + start(scenario(1))).select("#verdict"))
                .hasSize(1);

        assertThat(runs.get(longRun).status()).isEqualTo(RunStatus.RUNNING);
        runs.cancel(longRun);
    }

    /** Statistics from an idle queue can lead PostgreSQL to a plan that ignores the limit on a claim. */
    @Test
    void workersClaimNoMoreThanTheyCanStart() throws SQLException {
        long scenario = scenario(100_000);
        startThen(scenario, runs::cancel);
        await().atMost(Site.PATIENCE).until(() -> count("scheduled_tasks") == 0);
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("vacuum (analyze, truncate false) scheduled_tasks");
        }

        long run = start(scenario);
        site.awaitProgress("/runs/" + run, 0);
        long claimed = count("scheduled_tasks where picked");
        runs.cancel(run);

        assertThat(claimed).isLessThanOrEqualTo(TestDatabase.WORKERS);
    }

    @Test
    void aFailedRunSaysWhy() {
        long id = startThen(
                scenario(1),
                run -> Run.<Run>findById(run).scenarioDocument = "{\"format\": 1, \"policies\": [\"retired\"]}");

        Document page = site.finish("/runs/" + id);

        assertThat(runs.get(id).status()).isEqualTo(RunStatus.FAILED);
        assertThat(page.expectFirst("#failure").text())
                .contains("of cell 1 failed 3 times", "the policy \"retired\" is unknown");
        await().atMost(Site.PATIENCE).until(() -> tasks(id) == 0);
    }

    @Test
    void aFinishedRunIsUntouchedByCancellingOrByEditsToItsScenario() {
        long scenario = scenario(4);
        String run = "/runs/" + start(scenario);
        site.finish(run);
        String before = site.get(run + "/results.json?detail=operations").asString();

        runs.cancel(Site.id(run));
        Site.location(site.submit(site.page("/scenarios/" + scenario), null, Map.of("seed", List.of("2"))), 303);

        assertThat(site.get(run + "/results.json?detail=operations").asString())
                .isEqualTo(before)
                .contains("\"operations\"");
    }
}
