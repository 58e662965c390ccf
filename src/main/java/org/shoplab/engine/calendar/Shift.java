package org.shoplab.engine.calendar;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;

/**
 * A stretch of work, in minutes from the midnight that begins its day.
 *
 * @param to past 24 hours for a shift that runs into the next day
 */
public record Shift(int from, int to) {
    static final int MINUTES_IN_A_DAY = 1440;
    private static final Pattern TEXT = Pattern.compile("(\\d\\d?)(?:[:.]([0-5]\\d))?-(\\d\\d?)(?:[:.]([0-5]\\d))?");

    static Shift parse(String text) {
        Matcher parts = TEXT.matcher(text);
        if (!parts.matches() || minutes(parts, 1) >= MINUTES_IN_A_DAY || minutes(parts, 3) > MINUTES_IN_A_DAY) {
            throw new InputException("%s is not a shift. Enter one such as 06:00-14:30.".formatted(Words.quoted(text)));
        }
        int from = minutes(parts, 1);
        int to = minutes(parts, 3);
        // "9-5" would otherwise be a night shift of 20 hours.
        if (to <= from && parts.group(4) == null) {
            throw new InputException(
                    "the shift %s ends before it begins. Use the 24-hour clock, and write a night shift as 22:00-06:00."
                            .formatted(Words.quoted(text)));
        }
        return new Shift(from, to > from ? to : to + MINUTES_IN_A_DAY);
    }

    private static int minutes(Matcher parts, int hourGroup) {
        return 60 * Integer.parseInt(parts.group(hourGroup))
                + Integer.parseInt(requireNonNullElse(parts.group(hourGroup + 1), "0"));
    }

    int seconds() {
        return 60 * (to - from);
    }

    /** How much of the shift has passed at this second of its day. */
    long secondsBefore(long second) {
        return Math.max(0, Math.min(seconds(), second - 60L * from));
    }

    String text() {
        return clock(from) + "-" + clock(to > MINUTES_IN_A_DAY ? to - MINUTES_IN_A_DAY : to);
    }

    private static String clock(int minutes) {
        return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
    }
}
