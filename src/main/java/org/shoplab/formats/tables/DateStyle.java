package org.shoplab.formats.tables;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.IsoDates;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Corrections;
import org.shoplab.formats.reading.Findings;
import org.shoplab.formats.sheets.Separator;
import org.shoplab.formats.sheets.Serials;
import org.shoplab.formats.sheets.Value;
import org.shoplab.formats.tables.WrittenDate.Order;
import org.shoplab.formats.text.TimeLabels;

/** Reads dates. All the dates of a shop together have to settle their order, and whether a number stands for one. */
final class DateStyle {
    /** A serial this close to the start that the user gave is no accident. */
    private static final int NEAR_DAYS = 1000;

    private static final Pattern COMPACT = Pattern.compile("(20[0-5]\\d|[2-5]\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern DAY_AND_MONTH = Pattern.compile("(?:[0-2]\\d|3[01])\\.(?:0[1-9]|1[0-2])");

    private final NumberStyle numbers;
    private final Findings findings;
    private final @Nullable String serials;
    private final @Nullable LocalDateTime start;
    private final List<Order> orders;
    private final boolean isChosen;
    private final Map<String, Boolean> looksSerial = new HashMap<>();

    DateStyle(
            List<SheetTable> tables,
            NumberStyle numbers,
            Corrections corrections,
            @Nullable String serials,
            @Nullable LocalDateTime start,
            Findings findings) {
        this.numbers = numbers;
        this.findings = findings;
        this.serials = corrections.find(Correction.SERIALS).orElse(serials);
        this.start = start;
        Map<Order, Integer> votes = new EnumMap<>(Order.class);
        tables.forEach(table ->
                table.forEachValue(meaning -> meaning == Meaning.RELEASE || meaning == Meaning.DUE, (column, value) -> {
                    OptionalDouble number = numbers.peek(table.block().sheet(), value);
                    if (number.isPresent() && !isPlaceholder(number.getAsDouble())) {
                        looksSerial.merge(
                                keyOf(table, column),
                                column.unit() == null && couldBeADate(number.getAsDouble()),
                                Boolean::logicalAnd);
                    } else {
                        WrittenDate.parse(value.text())
                                .filter(date -> date.evidentOrder().isEmpty())
                                .ifPresent(date -> date.usualOrders().stream()
                                        .filter(order -> date.in(order).isPresent())
                                        .forEach(order -> votes.merge(order, 1, Integer::sum)));
                    }
                }));
        int most = votes.values().stream().max(Integer::compare).orElse(0);
        List<Order> winners = Stream.of(Order.values())
                .filter(order -> votes.getOrDefault(order, 0) == most)
                .toList();
        if (most > 0) {
            findings.detect(
                    Correction.DATE_ORDER, winners.size() == 1 ? winners.get(0).key() : "");
        }
        isChosen = corrections.has(Correction.DATE_ORDER);
        orders = corrections
                .find(Correction.DATE_ORDER)
                .map(key -> List.of(Order.valueOf(key.toUpperCase(Locale.ROOT))))
                .orElse(winners);
    }

    /** A spreadsheet's serial, or digits such as 20270115 or 270115. */
    static boolean couldBeADate(double number) {
        return Serials.isLikelyDate(number) || compactDate(number).isPresent();
    }

    /** What stands for "no date" among dates: 0, or the last day of the year 9999. */
    private static boolean isPlaceholder(double number) {
        return number == 0 || number == Serials.LAST || number == 99_991_231;
    }

    private static Optional<LocalDateTime> compactDate(double number) {
        Matcher digits = COMPACT.matcher(Numbers.plain(number));
        return digits.matches()
                ? WrittenDate.parse(digits.replaceFirst("$1-$2-$3")).flatMap(date -> date.in(Order.YMD))
                : Optional.empty();
    }

    private static String keyOf(SheetTable table, Column column) {
        return table.name() + "!" + column.index();
    }

    /** Absent if the value is not a date, and so may be a time. */
    Optional<LocalDateTime> read(Line line, Column column, String what) {
        Value value = line.at(column);
        OptionalDouble number = numbers.peek(line.place().sheet(), value);
        if (value.type() == Value.Type.TEXT
                && line.place().sheet().separator() != Separator.COMMA
                && DAY_AND_MONTH.matcher(value.text()).matches()) {
            findings.note(
                    "day and month",
                    () -> line.place()
                            .say("%s is %s, which is read as a number. If it is a date, add its year."
                                    .formatted(what, value.quoted())));
        }
        Optional<LocalDateTime> date = number.isPresent()
                ? serial(line, column, number.getAsDouble(), what)
                : WrittenDate.parse(value.text()).map(written -> resolve(written, line.place(), value, what));
        return date.map(found -> IsoDates.check(what, found));
    }

    private LocalDateTime resolve(WrittenDate date, Place place, Value value, String what) {
        List<Order> possible = date.evidentOrder().map(List::of).orElse(orders);
        List<LocalDateTime> readings = possible.stream()
                .flatMap(order -> date.in(order).stream())
                .distinct()
                .toList();
        if (readings.isEmpty()) {
            throw new InputException("%s is %s, and there is no such date%s. Correct it."
                    .formatted(
                            what,
                            value.quoted(),
                            possible.size() == 1 && date.evidentOrder().isEmpty()
                                    ? " with the " + possible.get(0).words()
                                    : ""));
        }
        if (readings.size() > 1) {
            findings.ask(
                    Correction.DATE_ORDER,
                    place.say("%s is %s, an ambiguous date: it could be %s. Choose the date order."
                            .formatted(
                                    what,
                                    value.quoted(),
                                    Words.listed(
                                            readings.stream()
                                                    .map(TimeLabels::of)
                                                    .toList(),
                                            "or"))));
        } else if (date.evidentOrder().isEmpty() && !isChosen && possible.size() == 1) {
            findings.note(
                    "date order",
                    () -> place.say("dates are read with the %s, so %s is %s."
                            .formatted(possible.get(0).words(), value.quoted(), TimeLabels.of(readings.get(0)))));
        }
        if (date.hasZone()) {
            findings.note(
                    "zone",
                    () -> place.say(
                            "dates are taken as the plant's own clock shows them, and their time zones are dropped."));
        }
        return readings.get(0);
    }

    private boolean isNearTheStart(LocalDateTime date) {
        return start != null && Math.abs(ChronoUnit.DAYS.between(start, date)) <= NEAR_DAYS;
    }

    private Optional<LocalDateTime> serial(Line line, Column column, double number, String what) {
        boolean isLikely = looksSerial.getOrDefault(keyOf(line.table(), column), false);
        if (isLikely) {
            findings.offer(Correction.SERIALS);
        }
        boolean isDate = serials == null ? isLikely : serials.equals("yes") && (isLikely || couldBeADate(number));
        if (!isDate
                && serials == null
                && column.unit() == null
                && isNearTheStart(Serials.toDate(Math.min(Math.abs(number), Serials.LAST)))) {
            findings.offer(Correction.SERIALS);
            findings.note(
                    "not serial",
                    () -> line.place()
                            .say("%s is read as a time from the start, although it could be a serial date."
                                    .formatted(what)));
        }
        if (!isDate || (number == 0 && column.meaning() == Meaning.RELEASE)) {
            return Optional.empty();
        }
        if (isPlaceholder(number)) {
            throw new InputException("%s is %s, among serial dates. Enter a date, or leave it empty."
                    .formatted(what, line.at(column).text()));
        }
        LocalDateTime date = compactDate(number).orElseGet(() -> Serials.toDate(number));
        if (serials != null) {
            return Optional.of(date);
        }
        String shown = line.at(column).text();
        if (!isNearTheStart(date)) {
            findings.ask(
                    Correction.SERIALS,
                    line.place()
                            .say(
                                    "%s is %s, which could be a time from the start or the date %s. Choose whether these are serial dates."
                                            .formatted(what, shown, TimeLabels.of(date))));
            return Optional.empty();
        }
        findings.detect(Correction.SERIALS, "yes");
        findings.note(
                "serials",
                () -> line.place()
                        .say("numbers such as %s are read as dates, here %s.".formatted(shown, TimeLabels.of(date))));
        return Optional.of(date);
    }
}
