package org.shoplab.formats.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.shoplab.formats.reading.Findings;

/** The questions about a table's columns that only the other tables raise. */
final class Doubts {
    private final List<SheetTable> all;
    private final List<SheetTable> used;
    private final Findings findings;

    private Doubts(List<SheetTable> all, List<SheetTable> used, Findings findings) {
        this.all = all;
        this.used = used;
        this.findings = findings;
    }

    static void raise(List<SheetTable> all, List<SheetTable> used, Findings findings) {
        Doubts doubts = new Doubts(all, used, findings);
        for (SheetTable table : used) {
            if (table.shape() == Shape.OPERATIONS) {
                doubts.checkQuantities(table);
                doubts.checkPartsAreJobs(table);
            } else if (table.shape() == Shape.TIMES) {
                doubts.checkNoMachineIsLeftOut(table);
            }
        }
    }

    /** One routing for orders of different sizes may well give its times for one piece. */
    private void checkQuantities(SheetTable table) {
        Set<Boolean> isOne = new HashSet<>();
        used.forEach(other -> other.forEachValue(
                meaning -> meaning == Meaning.QUANTITY,
                (column, value) -> isOne.add(value.text().matches("1([.,]00?)?"))));
        table.find(Meaning.TIME)
                .filter(column -> isOne.contains(false) && !column.isChosen())
                .ifPresent(column -> {
                    if (table.has(Meaning.JOB)) {
                        findings.note(table.block()
                                .say(
                                        "the times are taken for the whole quantity. If they are for one piece, choose %s as \"pieceTime\"."
                                                .formatted(column.name())));
                    } else {
                        table.doubt(Doubt.about(
                                List.of(column),
                                "there are quantities, so %s could be the time of a whole order or of one piece. Choose that column as \"time\" or as \"pieceTime\"."
                                        .formatted(column.name())));
                    }
                });
    }

    /** Routings by part with no orders are jobs only if nothing else in the files could be their orders. */
    private void checkPartsAreJobs(SheetTable table) {
        if (table.has(Meaning.JOB) || !table.has(Meaning.PART) || table.has(Meaning.DUE) || uses(Shape.ORDERS)) {
            return;
        }
        if (table.columns().stream().anyMatch(Column::isOpen)
                || all.stream()
                        .anyMatch(other ->
                                !used.contains(other) && other.columns().size() > 1)) {
            table.doubt(Doubt.about(
                    table.all(Meaning.PART),
                    "these are routings by part, but no orders were found, so there are no jobs. Choose the columns of the orders, or choose %s as the job."
                            .formatted(table.all(Meaning.PART).get(0).name())));
        }
    }

    private void checkNoMachineIsLeftOut(SheetTable table) {
        List<Column> others = table.columns().stream()
                .filter(column -> MatrixColumns.couldBeAMachine(column, table))
                .toList();
        if (!others.isEmpty() && !uses(Shape.SEQUENCE)) {
            table.doubt(Doubt.about(
                    others,
                    "%s could be a machine, like the columns beside it. Choose it as \"time\", or ignore it."
                            .formatted(others.get(0).name())));
        }
    }

    private boolean uses(Shape shape) {
        return used.stream().anyMatch(table -> table.shape() == shape);
    }
}
