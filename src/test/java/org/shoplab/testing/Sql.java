package org.shoplab.testing;

import static org.awaitility.Awaitility.await;

import io.quarkus.arc.Arc;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import javax.sql.DataSource;

/** The database of the application under test, for what no request can see or do, such as letting time pass. */
public final class Sql {
    private Sql() {}

    public static Connection connect() throws SQLException {
        return Arc.container().instance(DataSource.class).get().getConnection();
    }

    /** Runs a statement, and returns its first value if it has one. */
    public static String run(String sql) {
        return run(Sql::connect, sql);
    }

    /** Opens a connection. */
    public interface Source {
        Connection connect() throws SQLException;
    }

    /** The same in another database. */
    public static String run(Source database, String sql) {
        try (Connection connection = database.connect();
                Statement statement = connection.createStatement()) {
            return statement.execute(sql) && statement.getResultSet().next()
                    ? statement.getResultSet().getString(1)
                    : "";
        } catch (SQLException failure) {
            throw new IllegalStateException(sql, failure);
        }
    }

    /** Every row of every table, as text, but for those that the passing of time alone changes. */
    public static String everything() {
        return dump("t::text");
    }

    /** Changes when any of those rows does. It reads no values, which would take long once there are results. */
    public static String fingerprint() {
        return dump("t.ctid::text || t.xmin::text");
    }

    private static String dump(String ofARow) {
        return run("select " + run("""
                select string_agg(format('(select coalesce(string_agg(ROW, chr(10) order by ROW), '''') from %I t)', tablename), ' || ')
                from pg_tables where schemaname = 'public' and tablename not in ('scheduled_chores', 'workers')
                """.replace("ROW", ofARow)));
    }

    public static void awaitIdleWorkers() {
        await().atMost(Site.PATIENCE)
                .pollDelay(Duration.ZERO)
                .until(() ->
                        run("select (select count(*) from scheduled_tasks) + (select count(*) from firings where reviewed_at is null)")
                                .equals("0"));
    }
}
