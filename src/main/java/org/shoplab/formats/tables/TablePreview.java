package org.shoplab.formats.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Corrections;
import org.shoplab.formats.sheets.SheetRow;
import org.shoplab.formats.sheets.Value;

/**
 * How one table was understood, for the user to check.
 *
 * @param holds in words, such as "orders"
 * @param headerRow 0 if it has none
 * @param topRows those that could be its header instead; empty unless it is its sheet's first table
 */
public record TablePreview(
        String name,
        String holds,
        boolean used,
        int headerRow,
        int rowCount,
        List<ColumnPreview> columns,
        List<RowPreview> topRows) {
    private static final int SAMPLES = 4;
    private static final int MOST_COLUMNS = 60;
    private static final int TOP_ROWS = 20;
    private static final int LONGEST_TEXT = 60;

    /** A column with its first values. Its meaning is absent if it is not used. */
    public record ColumnPreview(
            String letter,
            String heading,
            @Nullable String meaning,
            boolean chosen,
            boolean inDoubt,
            List<String> samples) {}

    public record RowPreview(int number, String text) {}

    /** Whether the user has said to use it or to leave it out. */
    public boolean isChosen(Corrections corrections) {
        return corrections.all(Correction.SHEET).stream()
                .anyMatch(choice -> choice.equals(name) || choice.equals(name + "=" + Meaning.IGNORE));
    }

    static TablePreview of(SheetTable table, boolean isUsed, boolean isFirstOfItsSheet) {
        Block block = table.block();
        List<List<Value>> sample =
                block.rows().stream().limit(SAMPLES).map(SheetRow::values).toList();
        return new TablePreview(
                block.name(),
                table.shape().words,
                isUsed,
                block.header() == null ? 0 : block.header().number(),
                block.rows().size(),
                table.columns().stream()
                        .limit(MOST_COLUMNS)
                        .map(column -> new ColumnPreview(
                                column.letter(),
                                shortened(column.heading().text()),
                                column.meaning() == null
                                        ? null
                                        : column.meaning().key(),
                                column.isChosen(),
                                isUsed && table.isInDoubt(column),
                                sample.stream()
                                        .map(row -> shortened(column.of(row).text()))
                                        .toList()))
                        .toList(),
                block.sheet().rows().stream()
                        .limit(isFirstOfItsSheet ? TOP_ROWS : 0)
                        .map(row -> new RowPreview(row.number(), shortened(String.join(", ", row.texts()))))
                        .toList());
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_TEXT
                ? text.substring(0, text.offsetByCodePoints(0, text.codePointCount(0, LONGEST_TEXT))) + "…"
                : text;
    }
}
