package org.shoplab.lab.platform;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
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
