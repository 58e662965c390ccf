package org.shoplab.formats.tables;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A question about some columns of a table, by their indexes, that only the user can answer. */
record Doubt(Set<Integer> columns, String text) {
    static Doubt about(List<Column> columns, String text) {
        return new Doubt(columns.stream().map(Column::index).collect(Collectors.toSet()), text);
    }
}
