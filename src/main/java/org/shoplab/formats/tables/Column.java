package org.shoplab.formats.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Unit;
import org.shoplab.engine.input.Words;
import org.shoplab.formats.sheets.Sheet;
import org.shoplab.formats.sheets.Value;

/**
 * A column of a table.
 *
 * @param meaning absent if it is not used
 * @param isChosen whether the user said what it means
 */
record Column(
        int index,
        Heading heading,
        @Nullable Unit unit,
        @Nullable Meaning meaning,
        boolean isChosen) {
    Column as(@Nullable Meaning found) {
        return new Column(index, heading, unit, found, false);
    }

    Column chosenAs(@Nullable Meaning chosen) {
        return new Column(index, heading, unit, chosen, true);
    }

    Column in(Unit stated) {
        return new Column(index, heading, stated, meaning, isChosen);
    }

    boolean isOpen() {
        return meaning == null && !isChosen;
    }

    Value of(List<Value> row) {
        return index < row.size() ? row.get(index) : Value.BLANK;
    }

    String letter() {
        return Sheet.letterOf(index);
    }

    /** As a message names it. */
    String name() {
        return heading.text().isEmpty() ? letter() : Words.quoted(heading.text());
    }
}
