package org.shoplab.formats.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.statistics.Interval;

/** Rounds numbers for people to read, with the same decimals throughout a table. */
public record Figures(int decimals) {
    /** Three or four significant digits for numbers of about this size. */
    public static Figures around(double size) {
        if (size >= 1000 || size == 0) {
            return new Figures(0);
        }
        return new Figures(size >= 10 ? 1 : Math.min(9, 2 - (int) Math.floor(Math.log10(size))));
    }

    /** Suits the gaps between a schedule's times, however far from 0 it starts. */
    public static Figures forTimesIn(Schedule schedule) {
        double first = schedule.model()
                .layout()
                .undoneOperations()
                .mapToDouble(schedule::start)
                .min()
                .orElse(0);
        return around((schedule.makespan() - first) / 10);
    }

    /** A number that stands alone. */
    public static String single(double value) {
        return around(Math.abs(value))
                .of(value)
                .replaceFirst("(\\.\\d*?)0+$", "$1")
                .replaceFirst("\\.$", "");
    }

    /** A number that stands alone, with its unit if there is one. */
    public static String amount(double value, @Nullable String unit) {
        return unit == null ? single(value) : single(value) + " " + unit;
    }

    /** To two digits, in powers of 1,000. */
    public static String bytes(double count) {
        List<String> units = List.of("kB", "MB", "GB", "TB");
        double rounded = BigDecimal.valueOf(count).round(new MathContext(2)).doubleValue();
        int unit = Math.max(1, Math.min(units.size(), (int) Math.log10(rounded) / 3));
        return amount(rounded / Math.pow(1000, unit), units.get(unit - 1));
    }

    public static String percent(double share) {
        return new Figures(0).asPercent(share);
    }

    /** Suits the percentages of this many replications. */
    public static Figures forSharesOf(int replications) {
        return new Figures(replications < 1000 ? 0 : 1);
    }

    /** Never rounds to 0% or 100% what is not. */
    public String asPercent(double share) {
        double step = Math.pow(10, -decimals);
        if (share > 0 && 100 * share < step / 2) {
            return "<" + of(step) + "%";
        }
        return (share < 1 && 100 * share >= 100 - step / 2 ? ">" + of(100 - step) : of(100 * share)) + "%";
    }

    public String percentRange(Interval shares) {
        return asPercent(shares.low()) + " to " + asPercent(shares.high());
    }

    public String of(double value) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", value).replaceFirst("^-(?=[0.]+$)", "");
    }

    public String signed(double value) {
        return value > 0 ? "+" + of(value) : of(value);
    }

    public String range(double low, double high) {
        return of(low) + " to " + of(high);
    }
}
