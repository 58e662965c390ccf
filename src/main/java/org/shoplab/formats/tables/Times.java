package org.shoplab.formats.tables;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoplab.engine.calendar.Unit;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Findings;
import org.shoplab.formats.reading.TimeSettings;
import org.shoplab.formats.sheets.Value;
import org.shoplab.formats.text.Figures;

/** Reads lengths of time in the shop's unit, from "90", "1.5 h" or "1:30:00", whatever unit their column or row states. */
final class Times {
    private static final Pattern WITH_UNIT = Pattern.compile("(.{0,60}\\d) ?(\\p{L}{1,9}\\.?)");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d{1,9})?))?");

    private final NumberStyle numbers;
    private final TimeSettings settings;
    private final Optional<Unit> shopUnit;
    private final Findings findings;

    Times(NumberStyle numbers, TimeSettings settings, Findings findings) {
        this.numbers = numbers;
        this.settings = settings;
        this.findings = findings;
        shopUnit = Unit.find(settings.unit());
    }

    /** The unit that the operations' times are given in, if the tables say. */
    static Optional<Unit> statedIn(List<SheetTable> tables) {
        for (SheetTable table : tables) {
            if (table.shape().hasRoutes() && !table.times().isEmpty()) {
                Column column = table.times().get(0);
                List<Optional<Unit>> units = table.block().sample().stream()
                        .filter(row -> !column.of(row).isBlank() && row.stream().noneMatch(Value::isTotal))
                        .map(row -> ownUnit(column.of(row).text())
                                .or(() -> table.find(Meaning.UNIT)
                                        .flatMap(unit -> Unit.find(unit.of(row).text()))))
                        .toList();
                return Optional.ofNullable(column.unit())
                        .or(() -> units.isEmpty() || units.contains(Optional.<Unit>empty())
                                ? Optional.empty()
                                : units.get(0));
            }
        }
        return Optional.empty();
    }

    private static Optional<Unit> ownUnit(String text) {
        return CLOCK.matcher(text).matches() ? Optional.of(Unit.MINUTES) : suffix(text);
    }

    private static Optional<Unit> suffix(String text) {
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
        Matcher clock = CLOCK.matcher(value.text());
        if (clock.matches()) {
            return converted(line, column, secondsIn(clock, line, column, what), Unit.SECONDS, what);
        }
        Optional<Unit> own = suffix(value.text());
        double amount = numbers.read(line.place(), own.isPresent() ? Value.of(withoutUnit(value.text())) : value, what);
        return own.or(() -> rowsUnit(line, column))
                .or(() -> Optional.ofNullable(column.unit()))
                .map(unit -> converted(line, column, amount, unit, what))
                .orElse(amount);
    }

    private static Optional<Unit> rowsUnit(Line line, Column column) {
        if (!line.table().has(Meaning.UNIT)
                || !EnumSet.of(Meaning.TIME, Meaning.PIECE_TIME, Meaning.SETUP, Meaning.SD)
                        .contains(column.meaning())
                || column.unit() != null) {
            return Optional.empty();
        }
        Value unit = line.of(Meaning.UNIT);
        return Optional.of(Unit.find(unit.text())
                .orElseThrow(() -> new InputException(
                        "the unit is %s. Enter %s.".formatted(unit.quoted(), Words.listed(Unit.labels(), "or")))));
    }

    private double secondsIn(Matcher clock, Line line, Column column, String what) {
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
                            .formatted(what, Words.quoted(clock.group())));
        }
        findings.note(
                "clock",
                () -> line.place().say("times such as %s are read as hours and minutes.".formatted(clock.group())));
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
        if (shopUnit.get() == unit) {
            return amount;
        }
        findings.note(
                "converted " + line.table().name() + column.heading().key(),
                () -> line.table()
                        .block()
                        .say("the column %s is converted to %s.%s"
                                .formatted(
                                        column.name(),
                                        shopUnit.get().label(),
                                        unit == Unit.DAYS || shopUnit.get() == Unit.DAYS
                                                ? " A day has %s working hours."
                                                        .formatted(Figures.single(
                                                                Unit.DAYS.secondsIn(settings.calendar()) / 3600.0))
                                                : "")));
        return Numbers.tidied(
                amount * unit.secondsIn(settings.calendar()) / shopUnit.get().secondsIn(settings.calendar()));
    }
}
