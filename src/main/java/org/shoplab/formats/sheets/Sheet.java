package org.shoplab.formats.sheets;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;

/**
 * A sheet of a workbook, or a whole CSV file.
 *
 * @param separator absent in a workbook
 */
public record Sheet(String file, String name, @Nullable Separator separator, boolean isHidden, List<SheetRow> rows) {
    /** "A" for 0, "AA" for 26. */
    public static String letterOf(int column) {
        return (column < 26 ? "" : letterOf(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    public InputException place(InputException fault) {
        return (separator == null ? fault.within("sheet " + name) : fault).inFile(file);
    }

    public InputException place(InputException fault, int row) {
        return place(fault.within("row " + row));
    }
}
