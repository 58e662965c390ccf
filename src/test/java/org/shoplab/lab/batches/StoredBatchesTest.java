package org.shoplab.lab.batches;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.shoplab.testing.Sql;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class StoredBatchesTest {
    @Inject
    DataSource database;

    private void migrateTo(String version) {
        Flyway.configure()
                .dataSource(database)
                .schemas("released")
                .locations("filesystem:migrations")
                .target(version)
                .load()
                .migrate();
    }

    @AfterEach
    void dropTheSchema() {
        Sql.run("drop schema released cascade");
    }

    @Test
    void aStoredBatchKeepsItsDetailItsDayRuleItsMembersSubscriptionsAndItsWaitingMail() {
        migrateTo("9");
        Sql.run("""
                insert into released.users (id, email, email_vouched, name, administrator, active, created_at)
                  select n, n || '@example.com', true, 'U', false, true, now() from generate_series(1, 2) n;
                insert into released.teams (id, name, created_at) select n, 'T', now() from generate_series(1, 2) n;
                insert into released.members (id, team_id, user_id, role, joined_at) values (7, 1, 1, 'OWNER', now()), (8, 2, 2, 'OWNER', now());
                insert into released.batches (id, team_id, name, version, archived, created_at, updated_at, cron, time_zone, fresh_seed, paused)
                  values (1, 1, 'B', 1, false, now(), now(), '0 2 */2 * 1', 'UTC', false, false);
                insert into released.batch_subscribers values (1, 1), (1, 2);
                insert into released.firings (id, batch_id, fired_at, skipped, reviewed_at, flagged, mail_due_at)
                  values (1, 1, now(), 0, now(), true, null), (2, 1, now(), 0, now(), true, now())
                """);
        migrateTo("11");
        assertThat(Stream.of(
                                "select keep_detail is null and either_day from released.batches",
                                "select array_agg(member_id) from released.batch_subscribers",
                                "select array_agg(firing_id || ' to ' || member_id) from released.deliveries where due_at is not null")
                        .map(Sql::run))
                .containsExactly("t", "{7}", "{\"2 to 7\"}");
    }
}
