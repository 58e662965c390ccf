package org.shoplab.lab.batches;

import static java.util.stream.Collectors.joining;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;

/** A schedule that needs no cron syntax: one time of day, on some days of the week. */
record Weekly(LocalTime time, Set<DayOfWeek> days) {
    static final Weekly NIGHTLY = new Weekly(LocalTime.of(2, 0), EnumSet.allOf(DayOfWeek.class));

    private static final Pattern CRON = Pattern.compile("(\\d{1,2}) (\\d{1,2}) \\* \\* (\\*|[0-7](?:,[0-7])*+)");
    private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)");
    private static final int WEEK = 7;

    Weekly {
        if (days.isEmpty()) {
            throw new InputException("no day is ticked. Tick at least one.");
        }
        days = Collections.unmodifiableSet(EnumSet.copyOf(days));
    }

    /** The schedule of a valid cron expression, if it is this plain. */
    static Optional<Weekly> in(String cron) {
        Matcher plain = CRON.matcher(cron);
        if (!plain.matches()) {
            return Optional.empty();
        }
        return Optional.of(new Weekly(
                LocalTime.of(Integer.parseInt(plain.group(2)), Integer.parseInt(plain.group(1))),
                plain.group(3).equals("*")
                        ? NIGHTLY.days
                        : Stream.of(plain.group(3).split(","))
                                .map(day -> DayOfWeek.SUNDAY.plus(Long.parseLong(day)))
                                .collect(Collectors.toSet())));
    }

    static LocalTime parseTime(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            throw new InputException("the time is %s. Enter one from 00:00 to 23:59."
                    .formatted(text.isEmpty() ? "empty" : Words.quoted(text)));
        }
        return LocalTime.of(Integer.parseInt(time.group(1)), Integer.parseInt(time.group(2)));
    }

    static String nameOf(DayOfWeek day) {
        return day.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }

    String cron() {
        String numbers = days.stream()
                .map(day -> Integer.toString(day.getValue() % WEEK))
                .collect(joining(","));
        return "%s %s * * %s".formatted(time.getMinute(), time.getHour(), days.size() == WEEK ? "*" : numbers);
    }

    String words() {
        boolean isNight = time.getHour() < 6 || time.getHour() >= 21;
        String when = days.size() == WEEK
                ? (isNight ? "night" : "day")
                : days.equals(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY))
                        ? "weekday"
                        : Words.listed(days.stream().map(Weekly::nameOf).toList(), "and");
        return "Every %s at %s".formatted(when, time);
    }
}
