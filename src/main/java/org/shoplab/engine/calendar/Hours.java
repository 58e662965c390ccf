package org.shoplab.engine.calendar;

/**
 * The hours that a group or a shift keeps in place of the shop's.
 *
 * @param keepsHolidays false only for {@link #ALWAYS}
 */
public record Hours(WeeklyHours week, boolean keepsHolidays) {
    public static final Hours ALWAYS = new Hours(WeeklyHours.ALWAYS, false);

    private static final String ALWAYS_TEXT = "always";

    public static Hours parse(String text) {
        return text.strip().equalsIgnoreCase(ALWAYS_TEXT) ? ALWAYS : new Hours(WeeklyHours.parse(text), true);
    }

    /** Reads back equal. */
    public String text() {
        return keepsHolidays ? week.text() : ALWAYS_TEXT;
    }
}
