package org.shoplab.formats.tables;

import java.util.List;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.formats.sheets.SheetRow;
import org.shoplab.formats.sheets.Value;

/** A row of a table, unpacked. */
record Line(SheetTable table, SheetRow row, Place place, List<Value> values) {
    Value at(Column column) {
        return column.of(values);
    }

    /** Blank if the table has no such column. */
    Value of(Meaning meaning) {
        return table.find(meaning).map(this::at).orElse(Value.BLANK);
    }

    static String name(Value value, String what) {
        if (value.isError()) {
            throw spreadsheetError(what, value);
        }
        return Names.check(what, value.isVoid() ? "" : value.text());
    }

    static InputException spreadsheetError(String what, Value value) {
        return new InputException(
                "%s is the spreadsheet error %s. Correct the formula, or recalculate the sheet, and save it again."
                        .formatted(what, value.text()));
    }
}
