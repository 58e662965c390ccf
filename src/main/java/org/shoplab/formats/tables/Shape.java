package org.shoplab.formats.tables;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What a table is about. It follows from the meanings of its columns alone, so correcting those corrects this. */
enum Shape {
    OPERATIONS("operations"),
    TIMES("a matrix of times"),
    SEQUENCE("a matrix of machines"),
    ORDERS("orders"),
    MACHINES("machines"),
    SETTINGS("the shop's settings"),
    UNKNOWN("unrecognised data");

    final String words;

    Shape(String words) {
        this.words = words;
    }

    static Shape of(List<Column> columns) {
        List<Meaning> all =
                columns.stream().map(Column::meaning).filter(Objects::nonNull).toList();
        int machines = Collections.frequency(all, Meaning.MACHINE);
        int times = Collections.frequency(all, Meaning.TIME) + Collections.frequency(all, Meaning.PIECE_TIME);
        boolean hasOwner = all.contains(Meaning.JOB) || all.contains(Meaning.PART);
        if (machines > 0 && times > 0 && (hasOwner || machines > 1)) {
            return OPERATIONS;
        }
        if (machines > 1 || times > 1) {
            return machines > 1 ? SEQUENCE : TIMES;
        }
        if (all.contains(Meaning.STEP)) {
            return UNKNOWN;
        }
        if (machines == 1) {
            return !hasOwner && (times == 0 || all.contains(Meaning.MACHINES) || all.contains(Meaning.MTBF))
                    ? MACHINES
                    : UNKNOWN;
        }
        // Parts with only a quantity or a weight are more likely a list of stock.
        if ((hasOwner && (all.contains(Meaning.RELEASE) || all.contains(Meaning.DUE)))
                || (all.contains(Meaning.JOB)
                        && Stream.of(Meaning.PART, Meaning.WEIGHT, Meaning.QUANTITY)
                                .anyMatch(all::contains))) {
            return ORDERS;
        }
        return all.containsAll(List.of(Meaning.SETTING, Meaning.VALUE)) ? SETTINGS : UNKNOWN;
    }

    boolean hasRoutes() {
        return this == OPERATIONS || this == TIMES || this == SEQUENCE;
    }

    /** Whether a shop can do with only one of the two. */
    boolean rivals(Shape other) {
        return this == other || (hasRoutes() && other.hasRoutes() && (this == OPERATIONS || other == OPERATIONS));
    }
}
