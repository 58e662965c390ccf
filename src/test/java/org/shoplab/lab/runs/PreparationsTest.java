package org.shoplab.lab.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.experiment.LocalResults;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.shop.Shop;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.teams.TeamService;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Script;
import org.shoplab.testing.Simulations;
import org.shoplab.testing.Site;
import org.shoplab.testing.Sql;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class PreparationsTest {
    /** Two of the policies share one search, so there are three preparations in each of the two cells. */
    private static final String FIELDS = """
            'replications': 40, 'conditions': {'cv': [0.1, 0.4]},
            'policies': ['plan(start=search,iterations=500)', 'bc(start=search,iterations=500)', 'atc(tuned,samples=8)',
                'lookahead(futures=8,training=50)', 'random']""";

    private final Script script = Lab.underTest().administrator().script();
    private final Site site = Lab.underTest().administrator().site();
    private final Shop shop = Fixtures.shop(Fixtures.CELL);

    @Inject
    RunService runs;

    @Inject
    RunLedger ledger;

    @Inject
    RunQueue queue;

    @Inject
    TeamService teams;

    @BeforeEach
    void actAsTheAdministrator() {
        QuarkusTransaction.requiringNew().run(() -> teams.admit(User.get(1)));
    }

    private String scenario(String fields) {
        return script.addScenario(script.addShop("/teams/1", shop), fields);
    }

    /** The workers get none of its preparations. */
    private long startUnattended(String fields) {
        long scenario = Site.id(scenario(fields));
        return QuarkusTransaction.requiringNew().call(() -> {
            long id = runs.start(scenario, null).id();
            queue.drop(id);
            return id;
        });
    }

    private static String stored(long run) {
        return Sql.run("select count(*) from run_preparations where run_id = " + run);
    }

    private static double[] numbersOf(JsonNode policy) {
        return policy.get("replications")
                .valueStream()
                .mapToDouble(replication -> replication.get("tardiness").asDouble())
                .toArray();
    }

    @Test
    void eachIsStoredOnceForItsCellAndTheResultsAreThoseOfTheCommandLine() {
        String run = script.addRun(scenario(FIELDS));
        JsonNode cells = script.get(run + "/results?detail=replications").get("cells");
        LocalResults local = Simulations.run(shop, FIELDS);

        assertThat(stored(Site.id(run))).isEqualTo("6");
        for (int cell = 0; cell < 2; cell++) {
            assertThat(cells.get(cell).get("policies").valueStream().map(PreparationsTest::numbersOf))
                    .containsExactlyElementsOf(local.samples(cell, Measure.TARDINESS));
        }
    }

    @Test
    void theChunksTakeTheStoredResultAndDoNotWorkItOutAgain() {
        long id = startUnattended("'policies': ['atc(tuned)', 'atc(k=99,b=7)', 'atc']");
        String key = ledger.begin(id).orElseThrow().preparations().get(0).key();

        ledger.savePreparation(id, 0, key, new double[] {99, 7}, Instant.now());

        String run = script.awaitSuccess("/runs/" + id);
        JsonNode policies = script.get(run + "/results?detail=replications").at("/cells/0/policies");
        assertThat(numbersOf(policies.get(0)))
                .isEqualTo(numbersOf(policies.get(1)))
                .isNotEqualTo(numbersOf(policies.get(2)));
        assertThat(site.page(run).expectFirst("#starts").text()).contains("tuned to k = 99 and b = 7");
        assertThat(script.get(run + "/cells/1").at("/policies/0/tuning/k").asDouble())
                .isEqualTo(99);
    }

    @Test
    void oneDeliveredTwiceCountsOnceAndCancellingDiscardsIt() {
        long id = startUnattended(FIELDS);
        String key = ledger.begin(id).orElseThrow().preparations().get(0).key();

        ledger.savePreparation(id, 0, key, new double[] {1}, Instant.now());
        ledger.savePreparation(id, 0, key, new double[] {1}, Instant.now());
        assertThat(site.page("/runs/" + id).expectFirst("#progress").text())
                .contains("preparing the policies, 1 of 6 done");

        runs.cancel(id);
        assertThat(stored(id)).isEqualTo("0");
    }

    @Test
    void cancellingStopsASearchThatWouldTakeHours() {
        String run = site.start(scenario("'policies': ['plan(start=search,iterations=1000000000)']"));
        await().atMost(Site.PATIENCE)
                .until(() -> script.get(run).get("status").asText().equals("running"));

        script.post(run + "/cancel", "");

        await().atMost(Site.PATIENCE)
                .untilAsserted(
                        () -> assertThat(Sql.run("select count(*) from scheduled_tasks where task_instance like '%s/%%'"
                                        .formatted(Site.id(run))))
                                .isEqualTo("0"));
    }

    @Test
    void moreThanALapOfThemAreAllCarriedOut() {
        String dueFactors =
                IntStream.rangeClosed(1, Turn.SHORTEST_LAP + 6).boxed().toList().toString();
        String run = script.addRun(
                scenario("'replications': 1, 'policies': ['atc(tuned,samples=1)'], 'conditions': {'dueFactor': %s}"
                        .formatted(dueFactors)));

        assertThat(stored(Site.id(run))).isEqualTo(Integer.toString(Turn.SHORTEST_LAP + 6));
    }
}
