package org.shoplab.formats.sheets;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;

/** The numbers that spreadsheets keep dates as: days since the end of 1899. */
public final class Serials {
    /** The last day of the year 9999. */
    public static final int LAST = 2_958_465;

    private static final LocalDateTime ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();
    private static final int YEAR_2000 = 36_526;
    private static final int YEAR_2060 = 58_441;

    private Serials() {}

    public static boolean isLikelyDate(double number) {
        return number >= YEAR_2000 && number < YEAR_2060;
    }

    /** To the nearest second. */
    public static LocalDateTime toDate(double serial) {
        return ZERO.plusSeconds(Math.round(serial * 86_400));
    }

    static double of(LocalDateTime date) {
        return (double) ChronoUnit.SECONDS.between(ZERO, date) / 86_400;
    }
}
