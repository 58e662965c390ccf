package org.shoplab.lab.backup;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.postgresql.PGConnection;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.lab.platform.Database;

/** Fills a database that holds no lab. The rows arrive in one transaction, so a failure leaves it ready for another try. */
final class Restorer {
    private static final String ADVICE = " Restore into a new database, or set SHOPLAB_DATA to a new folder.";

    private final BackupFile backup;
    private final Connection connection;
    private final Catalogs catalogs;

    private Restorer(BackupFile backup, Connection connection) {
        this.backup = backup;
        this.connection = connection;
        catalogs = new Catalogs(connection);
    }

    /** Returns the backup's tables that are not Shoplab's, and so were passed over. */
    static List<String> restore(BackupFile backup, Database database) throws IOException, SQLException {
        List<String> foreign;
        try (Connection connection = database.connect()) {
            Restorer restorer = new Restorer(backup, connection);
            connection.setAutoCommit(false);
            restorer.checkUnused();
            connection.commit();
            Migrations.applyUpTo(backup.manifest().schema(), database);
            foreign = restorer.load();
            connection.commit();
        }
        Migrations.applyUpTo(Migrations.latest(), database);
        return foreign;
    }

    private boolean isInUse() throws SQLException {
        String sessions =
                "select 1 from pg_stat_activity where datname = current_database() and application_name = 'Shoplab'";
        if (Database.isPooled(connection)) {
            // A pooler's sessions keep the name of a client that has gone. A living process asks something every
            // second.
            catalogs.texts("select pg_sleep(3)");
            sessions += " and (state <> 'idle' or state_change > now())";
        }
        return !catalogs.texts(sessions).isEmpty();
    }

    private void checkUnused() throws SQLException {
        if (isInUse()) {
            throw new InputException("a Shoplab process is using the database. Stop all of them first.");
        }
        int schema = catalogs.schema();
        if (schema == 0 && !catalogs.tables().isEmpty()) {
            throw new InputException("the database holds another program's tables." + ADVICE);
        }
        if (schema > 0 && holdsALab()) {
            throw new InputException("the database already holds a lab, and nothing is ever overwritten." + ADVICE);
        }
        if (schema > backup.manifest().schema()) {
            throw new InputException(
                    "the database has the empty tables of a later release than the backup's." + ADVICE);
        }
    }

    /** All else that is worth keeping belongs to a user or a team. */
    private boolean holdsALab() throws SQLException {
        for (String table : catalogs.tables()) {
            if (Set.of("users", "teams").contains(table)
                    && !catalogs.texts("select 1 from " + table + " limit 1").isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private List<String> load() throws IOException, SQLException {
        List<String> ours = catalogs.tables();
        Map<Boolean, List<Manifest.Table>> byKnown = backup.manifest().tables().stream()
                .collect(Collectors.partitioningBy(table -> ours.contains(table.name())));
        List<Manifest.Table> known = requireNonNull(byKnown.get(true));
        String names =
                known.stream().map(table -> Catalogs.quoted(table.name())).collect(Collectors.joining(", "));
        execute(List.of("lock table " + names));
        // Again, now that no starting server can add its first administrator.
        checkUnused();
        // Without the keys, tables load in any order. Adding them again checks every row.
        List<String> addKeys = catalogs.foreignKeyStatements(false);
        execute(catalogs.foreignKeyStatements(true));
        execute(List.of("truncate " + names));
        for (Manifest.Table table : known) {
            copy(table);
        }
        execute(addKeys);
        for (Map.Entry<String, Long> sequence : backup.manifest().sequences().entrySet()) {
            catalogs.texts(
                    "select setval(to_regclass(?), ?::bigint)",
                    Catalogs.quoted(sequence.getKey()),
                    sequence.getValue().toString());
        }
        execute(List.of("analyze " + names));
        return requireNonNull(byKnown.get(false)).stream()
                .map(Manifest.Table::name)
                .toList();
    }

    private void copy(Manifest.Table table) throws IOException, SQLException {
        try (InputStream rows = backup.read(table.file())) {
            long count = connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("copy " + table.withColumns() + " from stdin", rows);
            if (count != table.rows()) {
                throw BackupFile.damaged(
                        "%s has %s in place of %s".formatted(table.file(), Words.count(count, "row"), table.rows()));
            }
        }
    }

    private void execute(List<String> statements) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
    }
}
