package org.shoplab.engine.input;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Numbers as users type them, and as we write them back without losing a digit. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    private Numbers() {}

    public static boolean isNumber(String text) {
        return DECIMAL.matcher(text).matches();
    }

    /** Stricter than {@link Double#parseDouble}, which also takes "NaN", "1d" and hexadecimal. */
    public static double parse(String what, String text) {
        String typed = text.strip();
        if (typed.isEmpty()) {
            throw new InputException(what + " is empty. Enter a number.");
        }
        if (!isNumber(typed)) {
            throw new InputException(
                    "%s is %s. Enter a number, such as 2 or 0.5.".formatted(what, Words.quoted(typed)));
        }
        return Double.parseDouble(typed);
    }

    public static long parseWhole(String what, String text) {
        try {
            return new BigDecimal(text.strip()).longValueExact();
        } catch (NumberFormatException | ArithmeticException notWhole) {
            String value = text.isBlank() ? "empty" : Words.quoted(text.strip());
            String size = text.strip().matches("[+-]?\\d+") ? " of up to 18 digits" : "";
            throw new InputException("%s is %s. Enter a whole number%s.".formatted(what, value, size));
        }
    }

    /** The value in full: "2" for 2.0, and an exponent only for the very large or small. */
    public static String plain(double value) {
        double size = Math.abs(value);
        if (size < 1e15 && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        String text = Double.toString(value);
        return text.contains("E") && size >= 1e-9 && size < 1e15
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }
}
