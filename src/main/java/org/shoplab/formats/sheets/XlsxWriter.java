package org.shoplab.formats.sheets;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.IsoDates;

/** Writes each table as a sheet of a workbook, and goes on in another sheet when one is full. */
public final class XlsxWriter implements SheetWriter {
    private static final int ROWS_HELD = 1000;
    private static final int COLUMN_WIDTH = 18;

    /** What XML cannot hold, and text that a reader would take for the escape of it. */
    private static final Pattern TO_ESCAPE = Pattern.compile("[\\x{FFFE}\\x{FFFF}]|_(?=x\\p{XDigit}{4})");

    private final Workbook workbook;
    private final int rowsInASheet;
    private @Nullable Worksheet sheet;
    private String name = "";
    private List<String> header = List.of();
    private int row;

    private XlsxWriter(Workbook workbook, int rowsInASheet) {
        this.workbook = workbook;
        this.rowsInASheet = rowsInASheet;
    }

    public static void write(OutputStream out, SheetWriter.Content content) throws IOException {
        write(out, Worksheet.MAX_ROWS, content);
    }

    static void write(OutputStream out, int rowsInASheet, SheetWriter.Content content) throws IOException {
        Workbook workbook = new Workbook(out, "Shoplab", null);
        content.write(new XlsxWriter(workbook, rowsInASheet));
        workbook.finish();
    }

    @Override
    public void startTable(String tableName, List<String> tableHeader) throws IOException {
        if (sheet != null) {
            sheet.finish();
        }
        name = tableName;
        header = tableHeader;
        sheet = workbook.newWorksheet(name);
        sheet.freezePane(0, 1);
        for (int column = 0; column < header.size(); column++) {
            sheet.width(column, Math.max(COLUMN_WIDTH, header.get(column).length() + 2));
            sheet.value(0, column, header.get(column));
            sheet.style(0, column).bold().set();
        }
        row = 1;
    }

    @Override
    public void row(List<Value> values) throws IOException {
        if (row == rowsInASheet) {
            startTable(name, header);
        }
        Worksheet current = requireNonNull(sheet);
        // Before the row, since the library takes the last row that it has for one that may still change.
        if (row % ROWS_HELD == 0) {
            current.flush();
        }
        for (int column = 0; column < values.size(); column++) {
            if (!values.get(column).isBlank()) {
                write(current, column, values.get(column));
            }
        }
        row++;
    }

    private void write(Worksheet current, int column, Value value) {
        switch (value.type()) {
            case NUMBER -> current.value(row, column, new BigDecimal(value.text()));
            case DATE -> {
                LocalDateTime date = IsoDates.parse("the date", value.text());
                current.value(row, column, Serials.of(date));
                current.style(row, column)
                        .format(value.text().contains(":") ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd")
                        .set();
            }
            case TEXT, VERBATIM -> {
                current.value(
                        row,
                        column,
                        TO_ESCAPE
                                .matcher(value.text())
                                .replaceAll(found ->
                                        "_x%04X_".formatted((int) found.group().charAt(0))));
                // So that it is still text after the user has edited the cell.
                if (CellText.isFormula(value.text()) || value.text().startsWith("0")) {
                    current.style(row, column).format("@").set();
                }
            }
        }
    }
}
