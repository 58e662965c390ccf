package org.shoplab.formats.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.formats.sheets.Sheet;
import org.shoplab.formats.sheets.SheetRow;
import org.shoplab.formats.sheets.Value;

/**
 * The rows of one table, before its columns have meanings. A sheet may hold several, one below the other.
 *
 * @param name what corrections call it: its sheet's name, with "(2)" after it for the second in that sheet
 * @param title the lines just above it
 */
record Block(
        Sheet sheet, String name, String title, @Nullable SheetRow header, List<SheetRow> rows) {
    private static final int SAMPLE_ROWS = 40;

    List<List<Value>> sample() {
        return rows.stream().limit(SAMPLE_ROWS).map(SheetRow::values).toList();
    }

    Block withoutFirstRow() {
        return new Block(sheet, name, title, header, rows.subList(1, rows.size()));
    }

    /** Names the header's row in a fault or a note. */
    InputException say(String text) {
        InputException remark = new InputException(text);
        return header == null ? sheet.place(remark) : sheet.place(remark, header.number());
    }
}
