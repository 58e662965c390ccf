package org.shoplab.lab.imports;

import java.util.List;
import java.util.stream.Stream;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Corrections;
import org.shoplab.formats.tables.Meaning;
import org.shoplab.formats.tables.TablePreview;
import org.shoplab.lab.web.Field;

/** The lists that correct one table. Each option's value is the correction itself, as the API takes it. */
public record TableControls(TablePreview table, Corrections corrections) {
    /** A column under the list of its meanings. */
    public record ColumnControl(TablePreview.ColumnPreview column, Field field) {}

    public Field use() {
        Field field = list(
                Correction.SHEET,
                "",
                "Use",
                table.used() ? "Yes" : "No",
                Stream.of(
                        new Field.Choice(table.name(), "Use it"),
                        new Field.Choice(table.name() + "=" + Meaning.IGNORE, "Leave it out")));
        return field.value().isEmpty() ? field : undetected(field);
    }

    public Field header() {
        String prefix = table.name() + "!";
        Field field = list(
                Correction.HEADER,
                "",
                "Header",
                table.headerRow() == 0 ? "None" : "Row " + table.headerRow(),
                Stream.concat(
                        table.topRows().stream()
                                .map(row -> new Field.Choice(
                                        prefix + row.number(), "Row %s: %s".formatted(row.number(), row.text()))),
                        Stream.of(new Field.Choice(prefix + 0, "No header"))));
        return field.value().isEmpty() ? field : undetected(field);
    }

    public List<ColumnControl> columns() {
        return table.columns().stream()
                .map(column -> new ColumnControl(column, meanings(column)))
                .toList();
    }

    private Field meanings(TablePreview.ColumnPreview column) {
        String prefix = "%s!$%s=".formatted(table.name(), column.letter());
        String detected = Meaning.withKey(column.meaning()).map(Meaning::label).orElse("Not used");
        Field field = list(
                Correction.COLUMN,
                column.letter(),
                "Column %s of %s".formatted(column.letter(), table.name()),
                column.inDoubt() ? "Choose…" : detected,
                Stream.concat(
                        Stream.of(Meaning.values())
                                .map(meaning -> new Field.Choice(prefix + meaning.key(), meaning.label())),
                        Stream.of(new Field.Choice(prefix + Meaning.IGNORE, "Ignore it"))));
        Field marked = column.inDoubt() ? field.faulty("This column is in doubt.") : field;
        return column.chosen() ? undetected(marked) : marked;
    }

    /** What would be detected is not known while a choice overrides it. */
    private static Field undetected(Field field) {
        return field.choosing(Stream.concat(
                        Stream.of(new Field.Choice("", "Detect it")),
                        field.choices().stream().skip(1))
                .toList());
    }

    /** Its name is an id for the page, which keeps the focus on it when the preview is drawn again. */
    private Field list(
            Correction correction, String part, String label, String automatic, Stream<Field.Choice> options) {
        List<Field.Choice> choices = Stream.concat(Stream.of(new Field.Choice("", automatic)), options)
                .toList();
        String value = choices.stream()
                .map(Field.Choice::value)
                .filter(corrections.all(correction)::contains)
                .findFirst()
                .orElse("");
        return new Field(
                "%s-%x-%s".formatted(correction.key(), table.name().hashCode(), part),
                label,
                "",
                value,
                null,
                choices,
                Field.Input.TEXT);
    }
}
