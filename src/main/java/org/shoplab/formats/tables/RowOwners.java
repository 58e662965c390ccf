package org.shoplab.formats.tables;

import java.util.Optional;
import org.shoplab.formats.reading.Findings;
import org.shoplab.formats.sheets.Value;

/** Tells whose each row of a routing is. A blank name continues the one above; with no names at all, rows are J1, J2 and so on. */
final class RowOwners {
    private final Optional<Column> column;
    private final Findings findings;
    private final boolean mayContinue;
    private Optional<String> above = Optional.empty();
    private int rows;

    RowOwners(SheetTable table, Findings findings) {
        this.findings = findings;
        column = table.owner();
        mayContinue = table.shape() == Shape.OPERATIONS && table.times().size() == 1;
    }

    /** Absent after a fault. */
    Optional<String> of(Line line) {
        rows++;
        if (column.isEmpty()) {
            return Optional.of("J" + rows);
        }
        Value value = line.at(column.get());
        if (!value.isVoid() || !mayContinue || rows == 1) {
            String what = column.get().meaning() == Meaning.JOB ? "the job's name" : "the part's name";
            above = line.place().attempt(findings, () -> Line.name(value, what));
        }
        return above;
    }
}
