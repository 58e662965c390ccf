package org.shoplab.formats.tables;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A date as people write it, before it is known which of its parts is the day.
 *
 * @param hasZone whether it ends in a time zone, which is dropped
 */
record WrittenDate(List<String> parts, boolean isDotted, String clock, boolean hasZone) {
    private static final int LONGEST = 60;
    /** Twelve for each language. */
    private static final List<String> MONTHS = Stream.of("en", "de", "fr", "es")
            .map(Locale::forLanguageTag)
            .flatMap(language -> Stream.of(Month.values())
                    .map(month -> month.getDisplayName(TextStyle.FULL, language).toLowerCase(Locale.ROOT)))
            .toList();

    private static final String PART = "(\\d{1,4}|\\p{L}{3,10})(?:st|nd|rd|th)?";
    private static final Pattern DATE = Pattern.compile("(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]* )?"
            + PART + "([-./ ]+)" + PART + "[-./, ]+" + PART + "\\.?"
            + "(?:(?:t|,? )(\\d\\d?:\\d\\d(?::\\d\\d)?)(?:[.,]\\d+)? ?([ap]m)? ?(z|utc|[+-]\\d\\d:?\\d\\d)?)?");

    /** The positions of day, month and year. */
    enum Order {
        DMY(0, 1, 2),
        MDY(1, 0, 2),
        YMD(2, 1, 0);

        private final int day;
        private final int month;
        private final int year;

        Order(int day, int month, int year) {
            this.day = day;
            this.month = month;
            this.year = year;
        }

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        String words() {
            return (day == 0 ? "day" : month == 0 ? "month" : "year") + " first";
        }
    }

    static Optional<WrittenDate> parse(String text) {
        Matcher date = DATE.matcher(text.length() > LONGEST || text.length() < 6 ? "" : text.toLowerCase(Locale.ROOT));
        return date.matches()
                ? Optional.of(new WrittenDate(
                        List.of(date.group(1), date.group(3), date.group(4)),
                        date.group(2).startsWith("."),
                        requireNonNullElse(date.group(5), "0:00") + requireNonNullElse(date.group(6), ""),
                        date.group(7) != null))
                : Optional.empty();
    }

    /** The order that its form allows alone, as with a year of four digits first, or a month by name. */
    Optional<Order> evidentOrder() {
        if (parts.get(0).matches("\\d{4}")) {
            return Optional.of(Order.YMD);
        }
        return !isFigure(0) ? Optional.of(Order.MDY) : !isFigure(1) ? Optional.of(Order.DMY) : Optional.empty();
    }

    /** Nobody puts the month first between dots. */
    List<Order> usualOrders() {
        return isDotted ? List.of(Order.DMY) : List.of(Order.values());
    }

    /** Absent if there is no such date or time. */
    Optional<LocalDateTime> in(Order order) {
        String year = parts.get(order.year);
        String month = parts.get(order.month);
        if (!year.matches("(\\d\\d){1,2}") || !parts.get(order.day).matches("\\d\\d?")) {
            return Optional.empty();
        }
        int monthNumber = isFigure(order.month)
                ? Integer.parseInt(month)
                : 1
                        + IntStream.range(0, MONTHS.size())
                                        .filter(index -> MONTHS.get(index).startsWith(month))
                                        .findFirst()
                                        .orElse(-1)
                                % 12;
        try {
            return Optional.of(LocalDate.of(
                            Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0),
                            monthNumber,
                            Integer.parseInt(parts.get(order.day)))
                    .atTime(time()));
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }

    private LocalTime time() {
        int[] figures = Stream.of((clock.replaceFirst("[ap]m", "") + ":0").split(":"))
                .mapToInt(Integer::parseInt)
                .toArray();
        int hour = !clock.endsWith("m") || figures[0] > 12
                ? figures[0]
                : figures[0] % 12 + (clock.endsWith("pm") ? 12 : 0);
        return LocalTime.of(hour, figures[1], figures[2]);
    }

    private boolean isFigure(int part) {
        return Character.isDigit(parts.get(part).charAt(0));
    }
}
