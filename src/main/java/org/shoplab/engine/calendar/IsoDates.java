package org.shoplab.engine.calendar;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;

/** Dates in the one spelling that no country misreads, to the second. */
public final class IsoDates {
    public static final int FIRST_YEAR = 1970;
    public static final int LAST_YEAR = 2199;
    private static final Pattern DATE = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d?:\\d\\d(?::\\d\\d)?))?");

    private IsoDates() {}

    public static LocalDateTime parse(String what, String text) {
        Matcher parts = DATE.matcher(text.strip());
        if (!parts.matches()) {
            throw new InputException("%s is %s. Enter a date such as 2027-01-15 or 2027-01-15 14:30."
                    .formatted(what, Words.quoted(text.strip())));
        }
        try {
            String time = requireNonNullElse(parts.group(2), "00:00").replaceFirst("^\\d:", "0$0");
            return check(what, LocalDate.parse(parts.group(1)).atTime(LocalTime.parse(time)));
        } catch (DateTimeException impossible) {
            throw new InputException("%s is %s, and there is no such date or time. Correct it."
                    .formatted(what, Words.quoted(text.strip())));
        }
    }

    public static LocalDateTime check(String what, LocalDateTime date) {
        if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
            throw new InputException(
                    "%s is %s. Enter a date from %s to %s.".formatted(what, plain(date), FIRST_YEAR, LAST_YEAR));
        }
        return date;
    }

    public static boolean isWholeDay(LocalDateTime date) {
        return date.toLocalTime().equals(LocalTime.MIDNIGHT);
    }

    public static String plain(LocalDateTime date) {
        return isWholeDay(date)
                ? date.toLocalDate().toString()
                : date.toString().replace('T', ' ');
    }
}
