package org.shoplab.engine.calendar;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;

/** When the whole shop works. A holiday removes the shifts that begin on it. */
public final class WorkingCalendar {
    public static final WorkingCalendar ALWAYS = new WorkingCalendar(WeeklyHours.ALWAYS, List.of());

    private static final int MOST_HOLIDAYS = 2000;
    private static final int SECONDS_IN_A_DAY = 86_400;

    /** 1970 began on a Thursday. */
    private static final int FIRST_WEEKDAY = 3;

    private final WeeklyHours hours;
    private final List<LocalDate> holidays;
    private final long[] holidayNumbers;
    private final long[] secondsBeforeWeekday = new long[8];
    private final long[] secondsLostBeforeHoliday;

    public WorkingCalendar(WeeklyHours hours, List<LocalDate> holidays) {
        checkCount(holidays.size());
        this.hours = hours;
        this.holidays = holidays.stream().distinct().sorted().toList();
        for (int weekday = 0; weekday < 7; weekday++) {
            secondsBeforeWeekday[weekday + 1] = secondsBeforeWeekday[weekday] + hours.secondsOn(weekday);
        }
        holidayNumbers = this.holidays.stream().mapToLong(LocalDate::toEpochDay).toArray();
        secondsLostBeforeHoliday = new long[holidayNumbers.length + 1];
        for (int index = 0; index < holidayNumbers.length; index++) {
            secondsLostBeforeHoliday[index + 1] =
                    secondsLostBeforeHoliday[index] + hours.secondsOn(weekday(holidayNumbers[index]));
        }
    }

    /** Reads dates and ranges: "2027-01-01, 2027-12-24..2027-12-31". */
    public static List<LocalDate> parseHolidays(String text) {
        List<LocalDate> days = new ArrayList<>();
        Matcher words = Pattern.compile("[^\\s,;]+").matcher(text);
        while (words.find()) {
            String[] ends = words.group().split("\\.\\.", 2);
            LocalDate first = IsoDates.parse("a holiday", ends[0]).toLocalDate();
            LocalDate last = IsoDates.parse("a holiday", ends[ends.length - 1]).toLocalDate();
            if (last.isBefore(first)) {
                throw new InputException(
                        "the holidays %s end before they begin. Put the earlier date first.".formatted(words.group()));
            }
            first.datesUntil(last.plusDays(1)).forEach(days::add);
            checkCount(days.size());
        }
        return days;
    }

    private static void checkCount(int holidays) {
        if (holidays > MOST_HOLIDAYS) {
            throw new InputException(
                    "there are more than %s. Remove some.".formatted(Words.count(MOST_HOLIDAYS, "holiday")));
        }
    }

    public WeeklyHours hours() {
        return hours;
    }

    public List<LocalDate> holidays() {
        return holidays;
    }

    /** Empty for all hours. */
    public String hoursText() {
        return hours.equals(WeeklyHours.ALWAYS) ? "" : hours.text();
    }

    public String holidaysText() {
        return holidays.stream().map(LocalDate::toString).collect(joining(", "));
    }

    /** The working seconds before this second of the wall clock. Only differences between two of them mean anything. */
    long workBefore(long second) {
        long yesterday = Math.floorDiv(second, SECONDS_IN_A_DAY) - 1;
        int holiday = Arrays.binarySearch(holidayNumbers, yesterday);
        long work = Math.floorDiv(yesterday + FIRST_WEEKDAY, 7) * secondsBeforeWeekday[7]
                + secondsBeforeWeekday[weekday(yesterday)]
                - secondsLostBeforeHoliday[holiday < 0 ? -holiday - 1 : holiday];
        // Yesterday's night shift may still be running.
        for (long day = yesterday; day <= yesterday + 1; day++) {
            for (Shift shift : shiftsOn(day)) {
                work += shift.secondsBefore(second - day * SECONDS_IN_A_DAY);
            }
        }
        return work;
    }

    List<Shift> shiftsOn(long day) {
        return Arrays.binarySearch(holidayNumbers, day) >= 0
                ? List.of()
                : hours.days().get(weekday(day));
    }

    private static int weekday(long day) {
        return Math.floorMod(day + FIRST_WEEKDAY, 7);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WorkingCalendar that && hours.equals(that.hours) && holidays.equals(that.holidays);
    }

    @Override
    public int hashCode() {
        return Objects.hash(hours, holidays);
    }

    @Override
    public String toString() {
        return hours.text() + " " + holidays;
    }
}
