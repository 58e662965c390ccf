package org.shoplab.formats.tables;

import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.formats.reading.Findings;
import org.shoplab.formats.sheets.Value;

/** Reads cells in the styles that the whole shop has settled. A fault is filed, and gives no value. */
record Cells(NumberStyle numbers, Times times, DateStyle dates, Findings findings) {
    private static final Pattern NONE = Pattern.compile("(?i)n/a|none");

    /** Absent for a blank or "n/a", and for a column that the table lacks. */
    private <T> Optional<T> read(Line line, Meaning meaning, Function<Column, T> reader) {
        return line.table()
                .find(meaning)
                .filter(column -> !line.at(column).isVoid()
                        && !(meaning.isNumeric()
                                && NONE.matcher(line.at(column).text()).matches()))
                .flatMap(column -> line.place().attempt(findings, () -> reader.apply(column)));
    }

    Optional<String> name(Line line, Meaning meaning, String what) {
        return read(line, meaning, column -> Line.name(line.at(column), what));
    }

    Optional<Double> number(Line line, Meaning meaning, Range range, String what) {
        return read(line, meaning, column -> {
            double number = range.check(what, numbers.read(line.place(), line.at(column), what));
            if (meaning == Meaning.MACHINES && number != Math.rint(number)) {
                throw new InputException("%s is %s. Enter a whole number.".formatted(what, Numbers.plain(number)));
            }
            return number;
        });
    }

    Optional<Double> time(Line line, Meaning meaning, Range range, String what) {
        return read(line, meaning, column -> range.check(what, times.read(line, column, what)));
    }

    Optional<When> when(Line line, Meaning meaning, Range range, String what) {
        return read(
                line,
                meaning,
                column -> dates.read(line, column, what).map(When::of).orElseGet(() -> {
                    Value value = line.at(column);
                    Value amount =
                            value.type() == Value.Type.NUMBER ? value : Value.of(Times.withoutUnit(value.text()));
                    if (!value.isError()
                            && numbers.peek(line.place().sheet(), amount).isEmpty()) {
                        throw new InputException("%s is %s. Enter a number, or a date such as 2027-01-15."
                                .formatted(what, value.quoted()));
                    }
                    return When.of(range.check(what, times.read(line, column, what)));
                }));
    }
}
