package org.shoplab.lab.backup;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shoplab.engine.input.Words;

/**
 * What a backup holds. This is a stored format.
 *
 * @param schema the number of the last migration
 * @param sequences the last value of each that has been used, so that no id of a deleted item comes back
 */
record Manifest(int format, int schema, String madeAt, List<Table> tables, Map<String, Long> sequences) {
    static final int FORMAT = 1;
    static final String FILE = "manifest.json";

    /** Its rows are in the text format of PostgreSQL's COPY. */
    record Table(String name, List<String> columns, long rows) {
        String file() {
            return "tables/" + name + ".tsv";
        }

        /** As COPY names it. */
        String withColumns() {
            return columns.stream()
                    .map(Catalogs::quoted)
                    .collect(Collectors.joining(", ", Catalogs.quoted(name) + " (", ")"));
        }
    }

    /** "2 users, 1 team, 3 shops and 40 runs". */
    String summary() {
        return Words.listed(
                Stream.of("user", "team", "shop", "run")
                        .map(noun -> Words.count(
                                tables.stream()
                                        .filter(table -> table.name.equals(Words.plural(noun)))
                                        .mapToLong(Table::rows)
                                        .sum(),
                                noun))
                        .toList(),
                "and");
    }
}
