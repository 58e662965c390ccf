package org.shoplab.formats.tables;

import java.util.EnumSet;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoplab.engine.calendar.Unit;
import org.shoplab.engine.calendar.WorkingCalendar;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Findings;
import org.shoplab.formats.reading.TimeSettings;
import org.shoplab.formats.sheets.Value;
import org.shoplab.formats.text.Figures;

/** Reads lengths of time in the shop's unit, from "90", "1.5 h" or "1:30:00", whatever unit their column or row states. */
final class Times {
    private static final Pattern WITH_UNIT = Pattern.compile("([-+]?[\\d.,'’ ]{0,60}\\d) ?(\\p{L}{1,9}\\.?)");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d{1,9})?))?");
    private static final Pattern HOURS_AND_MINUTES =
            Pattern.compile("(?i)(\\d{1,9}) ?h(?:rs?|ours?)? ?([0-5]?\\d) ?(?:m|mins?|minutes)?");

    private final NumberStyle numbers;
    private final WorkingCalendar calendar;
    private final Optional<Unit> shopUnit;
    private final Optional<Unit> bareUnit;
    private final Findings findings;

    /** The bare unit is that of a number for which none is stated. It is absent if nothing says. */
    Times(NumberStyle numbers, TimeSettings settings, Optional<Unit> bareUnit, Findings findings) {
        this.numbers = numbers;
        this.bareUnit = bareUnit;
        this.findings = findings;
        calendar = settings.calendar();
        shopUnit = Unit.find(settings.unit());
    }

    static boolean isClock(String text) {
        return CLOCK.matcher(text).matches() || HOURS_AND_MINUTES.matcher(text).matches();
    }

    static Optional<Unit> suffix(String text) {
        if (text.isEmpty() || Character.isDigit(text.charAt(text.length() - 1))) {
            return Optional.empty();
        }
        Matcher parts = WITH_UNIT.matcher(text);
        return parts.matches() ? Unit.find(parts.group(2)) : Optional.empty();
    }

    static String withoutUnit(String text) {
        return suffix(text).isPresent() ? WITH_UNIT.matcher(text).replaceFirst("$1") : text;
    }

    double read(Line line, Column column, String what) {
        Value value = line.at(column);
        if (isClock(value.text())) {
            return converted(line, column, secondsIn(value.text(), line, column, what), Unit.SECONDS, what);
        }
        Optional<Unit> own = suffix(value.text());
        double amount = numbers.read(line.place(), own.isPresent() ? Value.of(withoutUnit(value.text())) : value, what);
        Optional<Unit> unit = own.or(() -> Optional.ofNullable(column.unit()))
                .or(() -> rowsUnit(line, column))
                .or(() -> bareUnit);
        if (unit.isEmpty() && shopUnit.isPresent() && amount != 0) {
            findings.ask(
                    Correction.TIME_UNIT,
                    line.place()
                            .say("%s is %s, with no unit, and the other times are in several. Choose the time unit."
                                    .formatted(what, value.quoted())));
        }
        return unit.map(known -> converted(line, column, amount, known, what)).orElse(amount);
    }

    /** In a routing, a row's unit is that of its operation, and not of its job's dates. */
    private static Optional<Unit> rowsUnit(Line line, Column column) {
        boolean isTheRowsOwn = !line.table().shape().hasRoutes()
                || EnumSet.of(Meaning.TIME, Meaning.PIECE_TIME, Meaning.SETUP, Meaning.SD)
                        .contains(column.meaning());
        if (!line.table().has(Meaning.UNIT) || !isTheRowsOwn) {
            return Optional.empty();
        }
        Value unit = line.of(Meaning.UNIT);
        return Optional.of(Unit.find(unit.text())
                .orElseThrow(() -> new InputException(
                        "the unit is %s. Enter %s.".formatted(unit.quoted(), Words.listed(Unit.labels(), "or")))));
    }

    private double secondsIn(String text, Line line, Column column, String what) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            String[] parts = text.split("\\D+", 0);
            return 3600 * Double.parseDouble(parts[0]) + 60 * Double.parseDouble(parts[1]);
        }
        double minutes = 60 * Double.parseDouble(clock.group(1)) + Double.parseDouble(clock.group(2));
        if (clock.group(3) != null) {
            return 60 * minutes + Double.parseDouble(clock.group(3).replace(',', '.'));
        }
        if (column.heading().text().matches("(?i).*(?<![h:m])m+:ss.*")) {
            return minutes;
        }
        if (column.unit() == Unit.MINUTES || column.unit() == Unit.SECONDS) {
            throw new InputException(
                    "%s is %s, which could be hours and minutes, or minutes and seconds. Enter a number, or write it as 1:30:00."
                            .formatted(what, Words.quoted(text)));
        }
        findings.note(
                "clock", () -> line.place().say("times such as %s are read as hours and minutes.".formatted(text)));
        return 60 * minutes;
    }

    private double converted(Line line, Column column, double amount, Unit unit, String what) {
        if (shopUnit.isEmpty()) {
            findings.ask(
                    Correction.TIME_UNIT,
                    line.place()
                            .say(
                                    "%s is in %s, but the file does not say what the other times are in. Choose the time unit."
                                            .formatted(what, unit.label())));
            return amount;
        }
        Unit target = shopUnit.get();
        if (target != unit && target != column.unit() && amount != 0) {
            findings.note(
                    "converted " + line.table().name() + column.heading().key(),
                    () -> line.table()
                            .block()
                            .say("the column %s is converted to %s.%s"
                                    .formatted(
                                            column.name(),
                                            target.label(),
                                            unit == Unit.DAYS || target == Unit.DAYS
                                                    ? " A day has %s working hours."
                                                            .formatted(Figures.single(
                                                                    Unit.DAYS.secondsIn(calendar) / 3600.0))
                                                    : "")));
        }
        return unit.convert(amount, target, calendar);
    }
}
