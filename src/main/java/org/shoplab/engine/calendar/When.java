package org.shoplab.engine.calendar;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;

/** A release or due date as it was given: a date, or else a time from the shop's start. */
public record When(double time, @Nullable LocalDateTime date) {
    public static final When START = of(0);

    public static When of(double time) {
        return new When(time + 0.0, null);
    }

    public static When of(LocalDateTime date) {
        return new When(0, date);
    }

    public static When parse(String what, String text) {
        String typed = text.strip();
        if (Numbers.isNumber(typed)) {
            return of(Double.parseDouble(typed));
        }
        if (!typed.matches("(?s)\\d{4}-.*")) {
            throw new InputException("%s is %s. Enter a number, or a date such as 2027-01-15 or 2027-01-15 14:30."
                    .formatted(what, Words.quoted(typed)));
        }
        return of(IsoDates.parse(what, typed));
    }

    public String plain() {
        return date == null ? Numbers.plain(time) : IsoDates.plain(date);
    }
}
