package org.shoplab.lab.runs;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.kagkarlsson.scheduler.task.Execution;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.teams.TeamService;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

/** Plays other worker processes, in a transaction that the real workers never see. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class ClusterQueueTest {
    @Inject
    RunService runs;

    @Inject
    RunQueue queue;

    @Inject
    WorkerRoster roster;

    @Inject
    CrashRecord crashes;

    @Inject
    TeamService teams;

    @Inject
    EntityManager entities;

    private long scenario;

    @BeforeEach
    void begin() {
        Script script = Lab.underTest().administrator().script();
        String shop = "/shops/"
                + script.post("/teams/1/random-shops", "{'jobs': 100}").get("id");
        scenario = Site.id(script.addScenario(shop, "'replications': 1000, 'policies': ['wc']"));
        QuarkusTransaction.begin();
        teams.admit(User.get(1));
    }

    @AfterEach
    void rollBack() {
        QuarkusTransaction.rollback();
    }

    private int queuedAfterOneMoreChunk(Run run) {
        int before = run.queuedChunks;
        queue.refill(run);
        return run.queuedChunks - before;
    }

    private void change(String sql) {
        entities.createNativeQuery(sql).executeUpdate();
    }

    @Test
    void aRunsShareOfTheQueueFollowsTheLivingWorkerThreads() {
        roster.renew("first", 100 - TestDatabase.WORKERS);
        Run run = Run.findById(runs.start(scenario, null).id());
        assertThat(entities.createNativeQuery(
                                "select count(*) from scheduled_tasks where task_instance like '" + run.id + "/%'")
                        .getSingleResult())
                .isEqualTo(200L);
        assertThat(queuedAfterOneMoreChunk(run)).isEqualTo(1);

        roster.renew("second", 10);
        assertThat(queuedAfterOneMoreChunk(run)).isEqualTo(21);

        change("update workers set seen_at = now() - interval '1 minute' where name = 'second'");
        for (int surplus = 0; surplus < 20; surplus++) {
            assertThat(queuedAfterOneMoreChunk(run)).isZero();
        }
        assertThat(queuedAfterOneMoreChunk(run)).isEqualTo(1);
    }

    private Execution firstChunk() {
        return new Execution(
                Instant.now(),
                RunQueue.CHUNK
                        .instance(runs.start(scenario, null).id() + "/1/0")
                        .build());
    }

    private void pick(Execution task, String worker) {
        change("update scheduled_tasks set picked_by = '%s', version = %s where task_instance = '%s'"
                .formatted(worker, task.version, task.getId()));
    }

    private boolean isBlamedForTheDeathOf(String worker, Execution task) {
        pick(task, worker);
        return crashes.recordLoss(task);
    }

    @Test
    void aTaskIsBlamedForAThirdDeathOnlyIfItWasAtWorkAlone() {
        Execution task = firstChunk();
        assertThat(isBlamedForTheDeathOf("first", task)).isFalse();
        assertThat(isBlamedForTheDeathOf("first", task)).as("noticed twice").isFalse();
        assertThat(crashes.mustWorkAlone(task)).isFalse();
        assertThat(isBlamedForTheDeathOf("second", task)).isFalse();
        assertThat(crashes.mustWorkAlone(task)).isTrue();
        assertThat(isBlamedForTheDeathOf("died while it waited", task)).isFalse();

        pick(task, "died just after");
        crashes.beginAlone(task);
        crashes.endAlone(task);
        assertThat(crashes.recordLoss(task)).isFalse();

        pick(task, "last");
        crashes.beginAlone(task);

        assertThat(crashes.recordLoss(task)).isTrue();
    }

    @Test
    void aWorkerThatOnlyLostTouchWithTheDatabaseCountsAsNoDeath() {
        Execution task = firstChunk();
        isBlamedForTheDeathOf("first", task);
        isBlamedForTheDeathOf("second", task);

        crashes.recordAlive("second");

        assertThat(crashes.mustWorkAlone(task)).isFalse();
    }
}
