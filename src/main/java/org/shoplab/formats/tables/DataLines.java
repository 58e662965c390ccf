package org.shoplab.formats.tables;

import java.util.List;
import java.util.function.Consumer;
import org.shoplab.engine.input.Words;
import org.shoplab.formats.reading.Findings;
import org.shoplab.formats.sheets.Separator;
import org.shoplab.formats.sheets.SheetRow;
import org.shoplab.formats.sheets.Value;

/** Walks the rows of a table that hold data. It passes over totals and closing remarks, and says so. */
final class DataLines {
    private final SheetTable table;
    private final Findings findings;
    private final List<Column> used;
    private final int usualWidth;

    /** The sums of the first time column since the last total and since the top, to know a total that has no label. */
    private double subtotal;

    private double total;

    private DataLines(SheetTable table, Findings findings) {
        this.table = table;
        this.findings = findings;
        used = table.columns().stream()
                .filter(column -> column.meaning() != null)
                .toList();
        usualWidth = table.block().rows().stream()
                .filter(row -> row.filled() > 1)
                .mapToInt(SheetRow::width)
                .min()
                .orElse(0);
    }

    static void of(SheetTable table, Cells cells, Consumer<Line> reader) {
        DataLines lines = new DataLines(table, cells.findings());
        List<SheetRow> rows = table.block().rows();
        int end = lines.endOfData(rows);
        for (SheetRow row : rows.subList(0, end)) {
            Line line = table.line(row);
            if (lines.used.stream().anyMatch(column -> !isRule(line.at(column)))
                    && !lines.isTotal(line, cells)
                    && lines.fitsTheHeader(line)) {
                reader.accept(line);
            }
        }
        if (end < rows.size()) {
            cells.findings()
                    .note(table.line(rows.get(end))
                            .place()
                            .say("the text %s is taken for a remark under the table, and left out."
                                    .formatted(
                                            Words.quoted(rows.get(end).texts().get(0)))));
        }
    }

    /** Blank, or a line drawn with dashes. */
    private static boolean isRule(Value value) {
        return value.type() != Value.Type.VERBATIM
                && value.text().chars().allMatch(character -> "-–—_=`".indexOf(character) >= 0);
    }

    /** Lone cells after an empty row at the end, such as "Printed on 4 January". */
    private int endOfData(List<SheetRow> rows) {
        int end = rows.size();
        for (int index = end - 1;
                used.size() > 1 && index > 0 && rows.get(index).filled() == 1;
                index--) {
            if (rows.get(index).number() > rows.get(index - 1).number() + 1) {
                end = index;
            }
        }
        return end;
    }

    private boolean isTotal(Line line, Cells cells) {
        boolean isTotal = table.shape() == Shape.OPERATIONS ? isTotalOfOperations(line, cells) : isLabelledTotal(line);
        if (isTotal) {
            findings.note(
                    "totals " + table.name(),
                    () -> line.place().say("this row is taken for a total, and left out, as is any like it."));
        }
        return isTotal;
    }

    private boolean isLabelledTotal(Line line) {
        Value owner = table.owner().map(line::at).orElse(Value.BLANK);
        boolean isAnOrder = table.has(Meaning.JOB) && !line.of(Meaning.PART).isBlank();
        return owner.isBlank() ? line.values().stream().anyMatch(Value::isTotal) : owner.isTotal() && !isAnOrder;
    }

    /** Every real operation names a machine. */
    private boolean isTotalOfOperations(Line line, Cells cells) {
        Value machine = line.of(Meaning.MACHINE);
        boolean hasStep = !line.of(Meaning.STEP).isBlank();
        double time = cells.numbers()
                .peek(line.place().sheet(), line.at(table.times().get(0)))
                .orElse(0);
        boolean isLabelled =
                isRule(machine) ? line.values().stream().anyMatch(Value::isTotal) : machine.isTotal() && !hasStep;
        boolean isBareSum = machine.isBlank()
                && !hasStep
                && table.owner().map(line::at).orElse(Value.BLANK).isBlank()
                && time > 0
                && (Math.abs(time - total) < 1e-6 || Math.abs(time - subtotal) < 1e-6);
        boolean isTotal = isLabelled || isBareSum;
        subtotal = isTotal ? 0 : subtotal + time;
        total += isTotal ? 0 : time;
        return isTotal;
    }

    /** A decimal comma between commas would shift every later cell, and each might still be a number. */
    private boolean fitsTheHeader(Line line) {
        SheetRow header = table.block().header();
        List<Value> values = line.values();
        if (header == null
                || line.place().sheet().separator() != Separator.COMMA
                || values.size() <= header.width()
                || (values.size() == usualWidth
                        && values.stream().skip(header.width()).allMatch(Value::isBlank))) {
            return true;
        }
        findings.add(line.place()
                .say("the row has %s, and the header %s. Put quotation marks around any cell that holds a comma."
                        .formatted(Words.count(values.size(), "cell"), header.width())));
        return false;
    }
}
