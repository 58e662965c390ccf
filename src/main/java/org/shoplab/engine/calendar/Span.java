package org.shoplab.engine.calendar;

import java.time.LocalDateTime;
import org.shoplab.engine.input.InputException;

/** A stretch of the wall clock, which includes its start and not its end. */
public record Span(LocalDateTime from, LocalDateTime to) {
    public Span {
        if (!to.isAfter(from)) {
            throw new InputException(
                    "it runs from %s to %s, so it ends no later than it begins. Correct one of the dates."
                            .formatted(IsoDates.plain(from), endText(to)));
        }
    }

    /** An end with no time of day is the end of that day. */
    public static Span parse(String from, String to) {
        LocalDateTime end = IsoDates.parse("the field \"to\"", to);
        return new Span(IsoDates.parse("the field \"from\"", from), to.contains(":") ? end : end.plusDays(1));
    }

    public String fromText() {
        return IsoDates.plain(from);
    }

    public String toText() {
        return endText(to);
    }

    private static String endText(LocalDateTime end) {
        boolean followsADay = IsoDates.isWholeDay(end) && end.minusDays(1).getYear() >= IsoDates.FIRST_YEAR;
        return followsADay ? IsoDates.plain(end.minusDays(1)) : end.toString().replace('T', ' ');
    }
}
