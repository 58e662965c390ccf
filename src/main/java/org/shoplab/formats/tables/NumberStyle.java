package org.shoplab.formats.tables;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Corrections;
import org.shoplab.formats.reading.Findings;
import org.shoplab.formats.sheets.Separator;
import org.shoplab.formats.sheets.Sheet;
import org.shoplab.formats.sheets.Value;

/** Reads numbers with either decimal mark. "1.250" can go both ways, so the rest of its file has to settle it. */
final class NumberStyle {
    private static final int LONGEST = 60;

    private enum Mark {
        POINT("\\.", ","),
        COMMA(",", "\\.");

        private final Pattern number;
        private final Pattern thousands;

        Mark(String decimal, String group) {
            String marks = "[%s '’]".formatted(group);
            thousands = Pattern.compile(marks);
            // The second grouping is the Indian one.
            number = Pattern.compile(
                    "[+-]?(?=%2$s?\\d)(?:[1-9]\\d{0,2}(?:%1$s\\d{3})+|[1-9]\\d?(?:%1$s\\d\\d)+%1$s\\d{3}|\\d*)(?:%2$s\\d*)?(?:[eE][+-]?\\d+)?"
                            .formatted(marks, decimal));
        }

        OptionalDouble read(String text) {
            return text.length() <= LONGEST && number.matcher(text).matches()
                    ? OptionalDouble.of(Double.parseDouble(
                            thousands.matcher(text).replaceAll("").replace(',', '.')))
                    : OptionalDouble.empty();
        }
    }

    private final @Nullable Mark chosen;
    private final Findings findings;
    private final Map<String, Set<Mark>> seenInFile = new HashMap<>();

    NumberStyle(List<SheetTable> tables, Corrections corrections, Findings findings) {
        this.findings = findings;
        chosen = corrections
                .find(Correction.DECIMAL)
                .map(key -> Mark.valueOf(key.toUpperCase(Locale.ROOT)))
                .orElse(null);
        for (SheetTable table : tables) {
            Set<Mark> seen =
                    seenInFile.computeIfAbsent(table.block().sheet().file(), file -> EnumSet.noneOf(Mark.class));
            table.forEachValue(Meaning::isNumeric, (column, value) -> {
                if (value.type() != Value.Type.NUMBER && !isWhole(value.text())) {
                    String text = Times.withoutUnit(value.text());
                    boolean hasPoint = Mark.POINT.read(text).isPresent();
                    if (hasPoint != Mark.COMMA.read(text).isPresent()) {
                        seen.add(hasPoint ? Mark.POINT : Mark.COMMA);
                    }
                }
            });
            seen.forEach(mark -> findings.detect(Correction.DECIMAL, mark.name().toLowerCase(Locale.ROOT)));
        }
    }

    double read(Place place, Value value, String what) {
        List<Double> readings = readings(place.sheet(), value);
        if (readings.isEmpty()) {
            throw value.isError()
                    ? Line.spreadsheetError(what, value)
                    : new InputException("%s is %s. Enter a number%s."
                            .formatted(
                                    what,
                                    value.quoted(),
                                    chosen == null
                                            ? ""
                                            : " with a decimal " + chosen.name().toLowerCase(Locale.ROOT)));
        }
        if (readings.size() > 1) {
            findings.ask(
                    Correction.DECIMAL,
                    place.say("%s is %s, which could be %s or %s. Choose the decimal mark."
                            .formatted(
                                    what,
                                    value.quoted(),
                                    Numbers.plain(readings.get(0)),
                                    Numbers.plain(readings.get(1)))));
        }
        return readings.get(0);
    }

    /** A look at a value that may be no number, which raises nothing. */
    OptionalDouble peek(Sheet sheet, Value value) {
        return readings(sheet, value).stream().mapToDouble(reading -> reading).findFirst();
    }

    private List<Double> readings(Sheet sheet, Value value) {
        String text = value.text().replace('−', '-');
        if (value.type() == Value.Type.NUMBER || isWhole(text)) {
            return List.of(Double.parseDouble(text));
        }
        List<Double> readings = (chosen == null ? Stream.of(Mark.values()) : Stream.of(chosen))
                .flatMap(mark -> mark.read(text).stream().boxed())
                .distinct()
                .toList();
        if (readings.size() < 2) {
            return readings;
        }
        Set<Mark> seen = seenInFile.getOrDefault(sheet.file(), Set.of());
        if (seen.size() == 1) {
            return List.of(seen.iterator().next().read(text).orElseThrow());
        }
        // Where commas part the cells, a point is a decimal point.
        return seen.isEmpty() && sheet.separator() == Separator.COMMA && !text.contains(",")
                ? readings.subList(0, 1)
                : readings;
    }

    private static boolean isWhole(String text) {
        return !text.isEmpty()
                && text.length() <= LONGEST
                && text.chars().allMatch(digit -> digit >= '0' && digit <= '9');
    }
}
