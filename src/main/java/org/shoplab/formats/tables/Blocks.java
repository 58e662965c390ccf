package org.shoplab.formats.tables;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.formats.sheets.Sheet;
import org.shoplab.formats.sheets.SheetRow;
import org.shoplab.formats.sheets.Value;

/** Finds the tables in a sheet by their header rows, among titles, notes and the headers that repeat on each page. */
final class Blocks {
    /** Further down, a header has to stand apart from the rows above it. */
    private static final int TOP_ROWS = 50;

    private static final int MOST_TABLES = 20;
    private static final Pattern FIGURE = Pattern.compile("[-+]?\\d[\\d.,]*");

    private static final Pattern PAGE = Pattern.compile("(?i)\\b(?:page|seite|continued)\\b");

    private final Sheet sheet;
    private final String name;
    private final List<Block> blocks = new ArrayList<>();
    private List<SheetRow> rows = new ArrayList<>();
    private @Nullable SheetRow header;
    private int headerScore;
    private String title = "";

    private Blocks(Sheet sheet, String name) {
        this.sheet = sheet;
        this.name = name;
    }

    static List<Block> in(Sheet sheet, String name) {
        Blocks finder = new Blocks(sheet, name);
        for (int index = 0; index < sheet.rows().size(); index++) {
            finder.take(index);
        }
        finder.close(true);
        return finder.blocks;
    }

    /** The one table under the row that the user named, or with 0 the whole sheet. */
    static Block under(Sheet sheet, String name, int headerRow) {
        SheetRow header = sheet.rows().stream()
                .filter(row -> row.number() == headerRow)
                .findFirst()
                .orElse(null);
        if (header == null && headerRow != 0) {
            throw sheet.place(
                    new InputException("the row is empty, so it cannot be the header. Choose another."), headerRow);
        }
        return new Block(
                sheet,
                name,
                "",
                header,
                sheet.rows().stream()
                        .filter(row -> row.number() > headerRow && (header == null || !row.repeats(header)))
                        .toList());
    }

    private void take(int index) {
        SheetRow row = sheet.rows().get(index);
        SheetRow before = sheet.rows().get(Math.max(0, index - 1));
        boolean standsApart = row.number() > before.number() + 1 || before.filled() == 1;
        if (header != null && row.repeats(header) && !isOfAMatrix(row.values())) {
            // Under a title of its own, such as "Last week", it starts another table.
            String above = takeTitleAbove(row);
            if (!above.isEmpty()
                    && !title.contains(above)
                    && !PAGE.matcher(above).find()
                    && blocks.size() < MOST_TABLES) {
                start(row, headerScore, above);
            }
            return;
        }
        int score = standsApart || index < TOP_ROWS ? score(row) : 0;
        if (score > (standsApart ? 0 : headerScore) && blocks.size() < MOST_TABLES) {
            start(row, score, takeTitleAbove(row));
        } else {
            rows.add(row);
        }
    }

    private void start(SheetRow nextHeader, int score, String nextTitle) {
        close(false);
        header = nextHeader;
        headerScore = score;
        title = nextTitle;
    }

    /** Lone cells above a header belong to it, unless they hang on to the table before. */
    private String takeTitleAbove(SheetRow next) {
        int first = rows.size();
        while (first > 0 && rows.get(first - 1).filled() == 1) {
            first--;
        }
        boolean touchesNext = first < rows.size() && rows.get(rows.size() - 1).number() + 1 == next.number();
        while (header != null
                && first < rows.size()
                && followsDirectly(first)
                && !(touchesNext && first == rows.size() - 1)) {
            first++;
        }
        List<SheetRow> lines = rows.subList(first, rows.size());
        String text = lines.stream()
                .skip(Math.max(0, lines.size() - 2))
                .map(line -> line.texts().get(0))
                .collect(joining(" "));
        lines.clear();
        return text;
    }

    private boolean followsDirectly(int index) {
        return rows.get(index).number() == 1 + (index == 0 ? requireNonNull(header) : rows.get(index - 1)).number();
    }

    private void close(boolean isLast) {
        String label = blocks.isEmpty() ? name : "%s (%s)".formatted(name, blocks.size() + 1);
        if (header != null && (isLast || !rows.isEmpty())) {
            blocks.add(new Block(sheet, label, title, header, rows));
        } else if (isLast
                ? !rows.isEmpty()
                : rows.stream().filter(row -> row.filled() > 2).count() > 1) {
            blocks.add(withUnknownHeader(label));
        }
        rows = new ArrayList<>();
    }

    /** In a language that we do not know, the header is the first full row if that has no figures. */
    private Block withUnknownHeader(String label) {
        int widest =
                rows.stream().limit(TOP_ROWS).mapToInt(SheetRow::filled).max().orElseThrow();
        int first = 0;
        while (rows.get(first).filled() < Math.max(widest - 1, Math.min(widest, 2))) {
            first++;
        }
        SheetRow row = rows.get(first);
        return hasFigures(row.values())
                ? new Block(sheet, label, "", null, rows.subList(first, rows.size()))
                : new Block(sheet, label, "", row, rows.subList(first + 1, rows.size()));
    }

    /** How much a row looks like a header: 0 for not at all. */
    private static int score(SheetRow row) {
        List<Value> values = row.values();
        if (row.filled() < 2 || (hasFigures(values) && !countsUp(row))) {
            return 0;
        }
        long known = values.stream()
                .map(value -> Heading.parse(value.text()).meanings().keySet())
                .filter(meanings -> !meanings.isEmpty())
                .distinct()
                .count();
        return isOfAMatrix(values) ? row.filled() : known < 2 ? 0 : (int) known;
    }

    private static boolean hasFigures(List<Value> values) {
        return values.stream().anyMatch(value -> FIGURE.matcher(value.text()).matches());
    }

    /** Whether its figures are 1, 2, 3 and so on. */
    private static boolean countsUp(SheetRow row) {
        List<String> figures = row.texts().stream()
                .filter(text -> FIGURE.matcher(text).matches())
                .toList();
        int first = figures.get(0).equals("0") ? 0 : 1;
        return figures.size() > 1
                && figures.size() >= row.filled() - 1
                && FIGURE.matcher(row.values().get(0).text())
                        .results()
                        .findAny()
                        .isEmpty()
                && IntStream.range(0, figures.size())
                        .allMatch(index -> figures.get(index).equals(Integer.toString(first + index)));
    }

    /** A row "J1, M1, M2" is not a matrix's header, because it starts with a job's name. */
    private static boolean isOfAMatrix(List<Value> values) {
        List<Heading> headings = values.stream()
                .filter(value -> !value.isBlank())
                .map(value -> Heading.parse(value.text()))
                .toList();
        Heading first = headings.get(0);
        boolean hasCorner = first.isOfAMatrix()
                ? !first.key().isEmpty() || values.get(0).isBlank()
                : !first.meanings().isEmpty() || first.text().matches("(?i)jobs? ?[/\\\\].*");
        return hasCorner && headings.stream().filter(Heading::isOfAMatrix).count() > 1;
    }
}
