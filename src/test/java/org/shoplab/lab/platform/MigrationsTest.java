package org.shoplab.lab.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;
import org.shoplab.testing.Sql;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class MigrationsTest {
    @Inject
    DataSource database;

    private void migrateTo(String version) {
        Flyway.configure()
                .dataSource(database)
                .schemas("earlier")
                .locations("filesystem:migrations")
                .target(version)
                .load()
                .migrate();
    }

    @AfterEach
    void dropTheSchema() {
        Sql.run("drop schema earlier cascade");
    }

    /** The workers serve only the main schema, so its run takes the older form, and the task that the migration makes for it. */
    @Test
    void anOlderRunGetsTheNewerStatisticsFromItsStoredChoices() {
        Script script = Lab.underTest().administrator().script();
        String run = script.addRun(script.addScenario(
                script.addShop("/teams/1", Fixtures.shop(Fixtures.CELL)),
                "'replications': 20, 'conditions': {'cv': [0, 1]}"));
        Supplier<List<JsonNode>> everything = () -> Stream.of("", "/results?detail=jobs", "/results?detail=groups")
                .map(part -> script.get(run + part))
                .toList();
        List<JsonNode> before = everything.get();
        migrateTo("5");
        Sql.run("""
                insert into earlier.teams (id, name, created_at) values (1, 'T', now());
                insert into earlier.shops (id, team_id, name, created_at, updated_at, job_count, operation_count, machine_count) values (1, 1, 'S', now(), now(), 1, 1, 1);
                insert into earlier.shop_versions (id, shop_id, number, document, created_at) values (1, 1, 1, '{}', now());
                insert into earlier.scenarios (id, team_id, shop_id, name, document, created_at, updated_at) values (1, 1, 1, 'S', '{}', now(), now());
                insert into earlier.runs
                  select id, 1, 1, 1, name, scenario_document, 1, status, total_replications, done_replications, 0, 0, verdict, null,
                         created_at, progressed_at, finished_at, 1, false, null, null, updated_at
                  from runs where id = %s""".formatted(Site.id(run)));

        migrateTo("7");
        Sql.run("""
                update run_outcomes set tardy_jobs = null, flow_time = null, completions = null, group_tally = null where run_id = %1$s;
                delete from run_summaries where run_id = %1$s;
                delete from run_breakdowns where run_id = %1$s;
                update runs r set (status, verdict, round_cells, round_first, round_last) = (e.status, e.verdict, e.round_cells, e.round_first, e.round_last)
                  from earlier.runs e where e.id = r.id;
                insert into scheduled_tasks select * from earlier.scheduled_tasks""".formatted(Site.id(run)));

        script.awaitSuccess(run);
        assertThat(everything.get()).isEqualTo(before);
    }

    @Test
    void storedShopsGetTheFormerNamesOfTheirGroups() {
        migrateTo("9");
        Sql.run("""
                insert into earlier.teams (id, name, created_at) values (1, 'T', now());
                insert into earlier.shops (id, team_id, name, created_at, updated_at, version, job_count, operation_count, machine_count)
                  values (1, 1, 'S', now(), now(), 3, 1, 1, 1);
                insert into earlier.shop_versions (shop_id, number, document, summary, created_at) values
                  (1, 1, '{"groups": [{"name": "Saw"}, {"name": "Lathe"}, {"name": "Mill"}]}', '', now()),
                  (1, 2, '{"groups": [{"name": "Saw"}, {"name": "Turning"}, {"name": "Mill"}]}', 'Group Turning: name from Lathe to Turning', now()),
                  (1, 3, '{"groups": [{"name": "Saw"}, {"name": "Turning"}]}', 'Group Mill: removed', now())
                """);
        migrateTo("15");
        assertThat(
                        Sql.run(
                                "select string_agg(name || '=' || successor, ' ' order by name) from earlier.former_group_names"))
                .isEqualTo("Lathe=Turning Mill=");
    }

    @Test
    void versionsGetTheAuthorsThatAreKnown() {
        migrateTo("4");
        Sql.run("""
                insert into earlier.users (id, email, email_vouched, name, administrator, active, created_at)
                  select n, n || '@example.com', true, 'U', false, true, now() from generate_series(1, 2) n;
                insert into earlier.teams (id, name, created_at) values (1, 'T', now());
                insert into earlier.shops (id, team_id, name, created_at, updated_at, version, created_by_id, updated_by_id, job_count, operation_count, machine_count)
                  values (1, 1, 'S', now(), now(), 3, 1, 2, 1, 1, 1);
                insert into earlier.shop_versions (shop_id, number, document, created_at) select 1, n, '{}', now() from generate_series(1, 3) n
                """);
        migrateTo("5");
        assertThat(Sql.run("select array_agg(created_by_id order by number) from earlier.shop_versions"))
                .isEqualTo("{1,NULL,2}");
    }
}
