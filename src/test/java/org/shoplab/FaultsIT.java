package org.shoplab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.shoplab.cli.Invocation;
import org.shoplab.testing.Cluster;
import org.shoplab.testing.ExternalDatabase;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.LabProcess;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;

/** Web and worker processes on one PostgreSQL, with something going wrong in the middle of a run. */
class FaultsIT {
    private static final int REPLICATIONS = 800;
    private static final String POLICIES = "atc(tuned),bc,wc";
    private static JsonNode undisturbed;

    @TempDir
    Path folder;

    private Cluster cluster;
    private ExternalDatabase database;

    @BeforeAll
    static void simulate() {
        undisturbed = Fixtures.json(Invocation.resultOfTheExample(REPLICATIONS, POLICIES));
    }

    @BeforeEach
    void startTheDatabase() throws IOException, SQLException {
        cluster = new Cluster(folder);
        database = cluster.database();
    }

    @AfterEach
    void noSecretWasLogged() throws IOException {
        cluster.close();
        assertThat(cluster.output()).doesNotContain(ExternalDatabase.PASSWORD, Lab.PASSWORD, Lab.ADMINISTRATOR_TOKEN);
    }

    private static String startRun(Script script) {
        return script.start(script.addScenario(
                "/shops/1",
                "'replications': %s, 'policies': %s".formatted(REPLICATIONS, Script.json(POLICIES.split(",")))));
    }

    private void awaitProgress(String run) {
        String done = "select done_replications from runs where id = " + Site.id(run);
        long before = database.number(done);
        await().atMost(Site.PATIENCE).until(() -> database.number(done) > before);
        assertThat(database.number(done)).as("there is work left to disturb").isLessThan(REPLICATIONS);
    }

    private void assertWhole(Script script, String run) {
        script.awaitSuccess(run);
        assertThat(script.get(run + "/results?detail=replications").get("cells"))
                .isEqualTo(undisturbed.get("cells"));
        assertThat(database.number("select sum(replications) from run_outcomes where run_id = " + Site.id(run)))
                .isEqualTo(3 * REPLICATIONS);
        await().atMost(Site.PATIENCE).until(() -> database.number("select count(*) from scheduled_tasks") == 0);
    }

    @Test
    void processesThatStartTogetherMakeOneLabAndShareItsSessions() throws IOException {
        LabProcess first = cluster.web();
        LabProcess second = cluster.web();
        LabProcess worker = cluster.worker(2);
        Site site = first.site();
        Script script = second.script();
        String run = startRun(first.script());

        assertThat(site.at(second.lab())
                        .postEncoded(run + "/comments", "text=Seen&csrf=" + site.formToken())
                        .statusCode())
                .as("one process's session and form token hold in another")
                .isEqualTo(303);
        first.kill();

        assertWhole(script, run);
        assertThat(script.listed("/users", "email")).hasSize(1);
        assertThat(script.listed("/teams", "name")).hasSize(1);
        assertThat(worker.metric("shoplab_replications_total")).isEqualTo(REPLICATIONS);
        assertThat(cluster.output())
                .contains("Run 1: queued for team 1", "Run 1: succeeded")
                .doesNotContain("WARN", "ERROR");
        assertThat(second.lab().stranger().get("/q/metrics").statusCode()).isEqualTo(404);
        assertThat(folder.resolve("lab data/database")).doesNotExist();
    }

    @Test
    void aWorkerIsKilledInTheMiddleOfAChunk() throws IOException {
        Script script = cluster.web().script();
        String run = startRun(script);
        LabProcess doomed = cluster.worker(2);
        awaitProgress(run);

        doomed.kill();

        assertThat(database.number("select count(*) from scheduled_tasks where picked"))
                .isPositive();
        LabProcess heir = cluster.worker(2);
        assertWhole(script, run);
        assertThat(heir.metric("shoplab_task_failures_total{cause=\"lost\"}")).isPositive();
        assertThat(heir.output()).containsPattern("Run 1: Replications .* lost the worker");
    }

    @Test
    void postgresIsRestartedAndThenCrashes() throws IOException {
        LabProcess web = cluster.web();
        Script script = web.script();
        LabProcess worker = cluster.worker(1);
        String link = Lab.path(script.put(script.addRun(script.addScenario("/shops/1")) + "/link", "")
                .get("url")
                .asText());
        String run = startRun(script);
        awaitProgress(run);

        database.close();

        assertThat(script.refusal(503, "GET", run, "")).contains("database is not answering");
        assertThat(Site.parse(web.lab().stranger().get(link), 503).text()).contains("Try again in a moment");
        worker.awaitReadiness(503);
        assertThat(worker.monitor("/q/health/live").statusCode()).isEqualTo(200);
        await().atMost(Site.PATIENCE).until(() -> worker.output().contains("must be done again"));

        database.start();
        awaitProgress(run);
        database.crash();
        await().atMost(Site.PATIENCE)
                .during(Duration.ofSeconds(2))
                .until(() -> script.send("GET", run, "").statusCode() == 200);

        assertWhole(script, run);
        assertThat(cluster.output()).doesNotContain(link.replaceFirst(".*/", ""));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFullDiskPausesARunAndAFrozenDatabaseHoldsNoRequestUp() throws Exception {
        LabProcess lab = cluster.start(database.settings("SHOPLAB_WORKERS", "1", "SHOPLAB_METRICS_PORT", "0"));
        Script script = lab.script();
        Site site = lab.site();
        database.runAsSuperuser("""
                create function no_room() returns trigger language plpgsql as $$ begin raise disk_full; end $$;
                create function no_table() returns event_trigger language plpgsql as $$ begin raise disk_full; end $$;
                create trigger no_outcome before insert on run_outcomes execute function no_room();
                create trigger no_team before insert on teams execute function no_room();
                create event trigger no_table on ddl_command_start when tag in ('CREATE TABLE AS') execute function no_table()""");

        String run = startRun(script);

        await().atMost(Site.PATIENCE).until(() -> script.get(run).get("paused").asBoolean());
        assertThat(site.page(run).expectFirst("#progress").text()).contains("the database's disk is full");
        assertThat(script.refusal(503, "POST", "/teams", "{'name': 'More'}")).contains("is full");
        assertThat(lab.monitor("/q/health/ready").statusCode()).isEqualTo(503);
        assertThat(lab.metric("shoplab_disk_full")).isEqualTo(1);
        assertThat(database.number("select max(errors + coalesce(consecutive_failures, 0)) from scheduled_tasks"))
                .as("no try is used up")
                .isZero();

        database.runAsSuperuser("drop function no_room, no_table cascade");
        lab.awaitReadiness(200);
        awaitProgress(run);
        assertThat(lab.output()).contains("Runs are paused", "has room again");

        database.signal("STOP");
        try {
            CompletableFuture<String> request =
                    CompletableFuture.supplyAsync(() -> script.refusal(503, "GET", run, ""));
            assertThat(lab.metric("shoplab_queue_depth")).isNaN();
            assertThat(request).succeedsWithin(Site.PATIENCE).asString().contains("database is not answering");
            lab.awaitReadiness(503);
        } finally {
            database.signal("CONT");
        }
        lab.awaitReadiness(200);
        await().atMost(Site.PATIENCE).until(() -> script.send("GET", run, "").statusCode() == 200);
        assertWhole(script, run);
    }

    @Test
    void aTaskThatExhaustsTheHeapOfThreeProcessesFailsItsRunAndNoOther() throws IOException {
        Script script = cluster.web().script();
        String shop = "/shops/"
                + script.post("/teams/1/random-shops", "{'jobs': 20000, 'operations': 10}")
                        .get("id");
        String deadly = script.start(script.addScenario(shop, "'replications': 1, 'policies': ['spt']"));
        String innocent = script.start(script.addScenario("/shops/1", "'replications': 4"));
        database.run("""
                update scheduled_tasks set lost_workers = '{first}' where task_instance like '1/%';
                update scheduled_tasks set lost_workers = '{first, second}' where task_instance like '2/%'""");

        for (int death = 2; death <= 3; death++) {
            LabProcess worker = cluster.smallWorker(2);
            assertThat(worker.exitStatus()).as(worker.output()).isEqualTo(3);
            assertThat(worker.output()).contains("out of memory");
            assertThat(script.get(deadly).get("status").asText()).isIn("queued", "running");
            database.run("update scheduled_tasks set last_heartbeat = now() - interval '1 hour' where picked");
        }
        cluster.worker(2);

        script.awaitSuccess(innocent);
        await().atMost(Site.PATIENCE).until(() -> script.get(deadly).hasNonNull("failure"));
        assertThat(script.get(deadly).get("failure").asText())
                .contains("failed 3 times: the process died each time", "memory");
    }

    @Test
    void everyChunkIsDeliveredTwice() throws IOException {
        Script script = cluster.web().script();
        String run = startRun(script);
        database.run("""
                create sequence repeats;
                create function repeat_task() returns trigger language plpgsql as $$ begin
                  new.task_instance := new.task_instance || '/again' || nextval('repeats');
                  insert into scheduled_tasks values (new.*);
                  return null;
                end $$;
                create trigger twice after insert on scheduled_tasks for each row
                  when (new.task_instance not like '%again%') execute function repeat_task()""");

        List<LabProcess> workers = List.of(cluster.worker(1), cluster.worker(1));

        assertWhole(script, run);
        assertThat(database.number("select last_value from repeats"))
                .isEqualTo(database.number("select count(*) / 3 + 1 from run_outcomes"));
        assertThat(workers.get(0).metric("shoplab_replications_total")
                        + workers.get(1).metric("shoplab_replications_total"))
                .isEqualTo(REPLICATIONS);
    }

    @Test
    void aChunkThatAlwaysFailsEndsItsRunAndNoOther() throws IOException {
        Script script = cluster.web().script();
        String failing = script.start(script.addScenario("/shops/1", "'replications': 32"));
        String deadly = script.start(script.addScenario("/shops/1", "'replications': 1"));
        String cutOff = script.start(script.addScenario("/shops/1", "'replications': 1"));
        String sound = startRun(script);
        database.run("""
                create sequence attempts;
                create function refuse() returns trigger language plpgsql as $$ begin
                  raise 'attempt % is refused', nextval('attempts');
                end $$;
                create trigger broken before insert on run_outcomes for each row
                  when (new.run_id = 1 and new.first_replication = 3) execute function refuse();
                create function hang_up() returns trigger language plpgsql as $$ begin
                  perform pg_terminate_backend(pg_backend_pid());
                  return new;
                end $$;
                create trigger cut before insert on run_outcomes for each row when (new.run_id = 3) execute function hang_up();
                update scheduled_tasks set consecutive_failures = 2 where task_instance like '1/%';
                update scheduled_tasks set consecutive_failures = 9 where task_instance like '3/%';
                update scheduled_tasks set picked = true, last_heartbeat = now() - interval '1 hour', consecutive_failures = 9
                  where task_instance like '2/%'""");

        LabProcess worker = cluster.worker(2);

        assertWhole(script, sound);
        assertThat(script.get(failing).get("failure").asText())
                .isEqualTo(
                        "Replications 3 to 4 of cell 1 failed 3 times: the database said: ERROR: attempt 3 is refused");
        assertThat(script.get(deadly).get("failure").asText()).contains("failed 10 times: its worker vanished");
        assertThat(script.get(cutOff).get("failure").asText())
                .contains("failed 10 times: its connection to the database broke");
        assertThat(database.number("select last_value from attempts")).isEqualTo(3);
        assertThat(database.number("select count(*) from run_outcomes where run_id < 4"))
                .isZero();
        assertThat(worker.metric("shoplab_runs_ended_total{status=\"failed\"}")).isEqualTo(3);
        assertThat(worker.metric("shoplab_task_failures_total{cause=\"error\"}"))
                .isEqualTo(3);
    }

    @Test
    void aSignalAndACancellationBothStopAWorkerInsideAReplication() throws IOException {
        Script script = cluster.web().script();
        String endless = Cluster.startEndlessRun(script);
        LabProcess stopped = cluster.worker(1);
        stopped.awaitMetric("shoplab_worker_busy", 1);
        String run = startRun(script);
        assertThat(stopped.metric("shoplab_queue_depth")).isEqualTo(1);
        assertThat(stopped.metric("shoplab_queue_oldest_seconds")).isPositive();
        assertThat(stopped.metric("shoplab_runs_active")).isEqualTo(2);

        stopped.close();

        assertThat(
                        database.number(
                                "select count(*) from scheduled_tasks where not picked and coalesce(consecutive_failures, 0) = 0"))
                .as("the chunk is handed back at once")
                .isEqualTo(2);
        LabProcess heir = cluster.worker(2);
        script.awaitSuccess(run);
        assertThat(heir.metric("shoplab_worker_busy")).isPositive();

        script.post(endless + "/cancel", "");

        heir.awaitMetric("shoplab_worker_busy", 0);
        assertWhole(script, run);
    }
}
