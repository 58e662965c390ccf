package org.shoplab.engine.input;

/** The values that a number may take. NaN and the infinities are in no range. */
public record Range(double least, double most) {
    /** Keeps squares and sums of times far from overflow. */
    private static final double HUGE = 1e12;

    /** Times closer than this count as equal, so nothing smaller can serve as a divisor or a weight. */
    private static final double TINY = 1e-9;

    public static final Range ANY = new Range(-HUGE, HUGE);
    public static final Range NOT_NEGATIVE = new Range(0, HUGE);
    public static final Range POSITIVE = new Range(TINY, HUGE);

    /** Returns the value, with a negative zero made plain, or refuses it. */
    public double check(String what, double value) {
        if (value >= least && value <= most) {
            return value + 0.0;
        }
        throw new InputException("%s is %s. Enter %s.".formatted(what, Numbers.plain(value), advice(value)));
    }

    public int checkWhole(String what, long value) {
        return (int) check(what, (double) value);
    }

    private String advice(double value) {
        if (!Double.isFinite(value)) {
            return "a finite number";
        }
        if (least == TINY && value <= 0) {
            return "a number above 0";
        }
        if (most == HUGE && value < least) {
            return Numbers.plain(least) + " or more";
        }
        return "a number from %s to %s".formatted(Numbers.plain(least), Numbers.plain(most));
    }
}
