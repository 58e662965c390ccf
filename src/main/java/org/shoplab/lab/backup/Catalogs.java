package org.shoplab.lab.backup;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What PostgreSQL knows of the lab's schema. */
record Catalogs(Connection connection) {
    private static final String HISTORY = "flyway_schema_history";

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    /** The number of the last migration, or 0. */
    int schema() throws SQLException {
        return texts("select 1 from pg_tables where schemaname = current_schema() and tablename = ?", HISTORY)
                        .isEmpty()
                ? 0
                : Integer.parseInt(texts("select coalesce(max(version::integer), 0) from " + HISTORY + " where success")
                        .get(0));
    }

    List<String> tables() throws SQLException {
        return texts(
                "select tablename from pg_tables where schemaname = current_schema() and tablename <> ? order by 1",
                HISTORY);
    }

    List<String> columns(String table) throws SQLException {
        return texts(
                "select attname from pg_attribute where attrelid = ?::regclass and attnum > 0 and not attisdropped order by attnum",
                quoted(table));
    }

    Map<String, Long> usedSequences() throws SQLException {
        Map<String, Long> values = new TreeMap<>();
        for (String name : texts(
                "select sequencename from pg_sequences where schemaname = current_schema() and last_value is not null")) {
            values.put(
                    name,
                    Long.valueOf(texts("select last_value from " + quoted(name)).get(0)));
        }
        return values;
    }

    /** For each foreign key, the statement that drops it, or else the one that adds it. */
    List<String> foreignKeyStatements(boolean dropping) throws SQLException {
        return texts(
                "select format(?, conrelid::regclass, conname, pg_get_constraintdef(oid)) from pg_constraint"
                        + " where contype = 'f' and connamespace = (select oid from pg_namespace where nspname = current_schema())",
                dropping ? "alter table %s drop constraint %I" : "alter table %s add constraint %I %s");
    }

    /** Runs a query, and returns its first column. */
    List<String> texts(String query, String... parameters) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            for (int index = 0; index < parameters.length; index++) {
                statement.setString(index + 1, parameters[index]);
            }
            List<String> texts = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    texts.add(rows.getString(1));
                }
            }
            return texts;
        }
    }
}
