package org.shoplab.formats.tables;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.formats.reading.Findings;
import org.shoplab.formats.sheets.Sheet;

/** A row of a sheet, to name in a message. */
record Place(Sheet sheet, int row) {
    InputException say(String text) {
        return sheet.place(new InputException(text), row);
    }

    /** As a message about another row refers to it. */
    String seenFrom(Place other) {
        boolean isSame = sheet.name().equals(other.sheet.name()) && sheet.file().equals(other.sheet.file());
        return "row " + row + (isSame ? "" : " of " + sheet.name());
    }

    /** Runs the work. A fault is filed with this row, and reading goes on. */
    <T> Optional<T> attempt(Findings findings, Supplier<@Nullable T> work) {
        try {
            return Optional.ofNullable(work.get());
        } catch (InputException fault) {
            findings.add(sheet.place(fault, row));
            return Optional.empty();
        }
    }
}
