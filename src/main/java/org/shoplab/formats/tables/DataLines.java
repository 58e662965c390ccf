package org.shoplab.formats.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.formats.sheets.Separator;
import org.shoplab.formats.sheets.SheetRow;
import org.shoplab.formats.sheets.Value;

/** Walks the rows of a table that hold data. It passes over totals, headings and remarks, and says so. */
final class DataLines {
    private static final Pattern FOOTER =
            Pattern.compile("(?i)(?:page|printed|exported|generated|created|seite|gedruckt)\\b.*");

    private final SheetTable table;
    private final Cells cells;
    private final List<SheetRow> rows;
    private final List<Column> used;
    private final int usualWidth;

    /** The sums of the first time column since the last total and since the top, to know a total that has no label. */
    private double subtotal;

    private double total;

    private DataLines(SheetTable table, Cells cells) {
        this.table = table;
        this.cells = cells;
        rows = table.block().rows();
        used = table.columns().stream()
                .filter(column -> column.meaning() != null)
                .toList();
        usualWidth = rows.stream()
                .filter(row -> row.filled() > 1)
                .mapToInt(SheetRow::width)
                .min()
                .orElse(0);
    }

    static void of(SheetTable table, Cells cells, Consumer<Line> reader) {
        DataLines lines = new DataLines(table, cells);
        int firstRemark = lines.firstClosingRemark();
        for (int index = 0; index < lines.rows.size(); index++) {
            Line line = table.line(lines.rows.get(index));
            if (lines.used.stream().map(line::at).allMatch(Value::isVoid)) {
                continue;
            }
            if (index >= firstRemark || lines.isHeading(index, line)) {
                String text = lines.rows.get(index).texts().get(0);
                cells.findings()
                        .note(
                                "remarks " + table.name(),
                                () -> line.place()
                                        .say(
                                                "the text %s is taken for a heading or a remark, and left out, as is any like it."
                                                        .formatted(Words.quoted(text))));
            } else if (!lines.isTotal(line) && lines.fitsTheHeader(line)) {
                reader.accept(line);
            }
        }
    }

    /** For a list in which each name may stand once. It asks where a name already stands, and gives the advice if it does. */
    static void ofList(
            SheetTable table,
            Cells cells,
            String kind,
            String advice,
            Function<String, Optional<Place>> earlier,
            BiConsumer<String, Line> reader) {
        Column names = table.owner().orElseThrow();
        of(
                table,
                cells,
                line -> line.place()
                        .attempt(cells.findings(), () -> {
                            String name = Line.name(line.at(names), "the %s's name".formatted(kind));
                            earlier.apply(name).ifPresent(place -> {
                                throw new InputException("the %s %s is also in %s. %s"
                                        .formatted(kind, Words.quoted(name), place.seenFrom(line.place()), advice));
                            });
                            return name;
                        })
                        .ifPresent(name -> reader.accept(name, line)));
    }

    /** They follow an empty row at the end: lone cells, or a line such as "Printed, 4 January". */
    private int firstClosingRemark() {
        int first = rows.size();
        for (int index = first - 1; used.size() > 1 && index > 0 && isRemark(rows.get(index)); index--) {
            if (rows.get(index).number() > rows.get(index - 1).number() + 1) {
                first = index;
            }
        }
        return first;
    }

    private static boolean isRemark(SheetRow row) {
        return row.filled() == 1
                || (row.filled() == 2 && FOOTER.matcher(row.texts().get(0)).matches());
    }

    /** A lone cell such as "Week 2" in the jobs' column. It is a job's name if the row below leaves that blank. */
    private boolean isHeading(int index, Line line) {
        if (table.shape() != Shape.OPERATIONS
                || rows.get(index).filled() > 1
                || !ownerOf(line).text().contains(" ")) {
            return false;
        }
        return index + 1 == rows.size()
                || !ownerOf(table.line(rows.get(index + 1))).isVoid();
    }

    private boolean isTotal(Line line) {
        double time = table.times().isEmpty()
                ? 0
                : cells.numbers()
                        .peek(line.place().sheet(), line.at(table.times().get(0)))
                        .orElse(0);
        boolean isSum = time > 0 && (Math.abs(time - total) < 1e-6 || Math.abs(time - subtotal) < 1e-6);
        boolean isTotal =
                table.shape() == Shape.OPERATIONS ? isTotalOfOperations(line, isSum) : isOtherTotal(line, isSum);
        subtotal = isTotal ? 0 : subtotal + time;
        total += isTotal ? 0 : time;
        if (isTotal) {
            cells.findings()
                    .note(
                            "totals " + table.name(),
                            () -> line.place().say("this row is taken for a total, and left out, as is any like it."));
        } else if (ownerOf(line).isTotal()) {
            cells.findings()
                    .note(
                            "no total " + table.name(),
                            () -> line.place()
                                    .say("%s is taken for a name. If this row is a total, remove it."
                                            .formatted(ownerOf(line).quoted())));
        }
        return isTotal;
    }

    private boolean isTotalOfOperations(Line line, boolean isSum) {
        Value machine = line.of(Meaning.MACHINE);
        Value owner = ownerOf(line);
        boolean hasStep = !line.of(Meaning.STEP).isVoid();
        if (machine.isVoid()) {
            return line.values().stream().anyMatch(Value::isTotal) || (isSum && !hasStep && owner.isVoid());
        }
        return (machine.isTotal() && !hasStep) || (owner.isTotal() && isSum);
    }

    private boolean isOtherTotal(Line line, boolean isSum) {
        if (ownerOf(line).isBlank()) {
            return (isSum && table.owner().isPresent())
                    || line.values().stream().anyMatch(Value::isTotal);
        }
        boolean isAnOrder = table.has(Meaning.JOB) && !line.of(Meaning.PART).isBlank();
        return ownerOf(line).isTotal() && !isAnOrder;
    }

    private Value ownerOf(Line line) {
        return table.owner().map(line::at).orElse(Value.BLANK);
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
        cells.findings()
                .add(line.place()
                        .say(
                                "the row has %s, and the header %s. Put quotation marks around any cell that holds a comma."
                                        .formatted(Words.count(values.size(), "cell"), header.width())));
        return false;
    }
}
