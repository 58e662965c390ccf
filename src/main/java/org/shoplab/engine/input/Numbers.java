package org.shoplab.engine.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Numbers as users type them, and as we write them back without losing a digit. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    private static final int LONGEST_WHOLE = 1000;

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
            // BigDecimal needs minutes for a million digits.
            return new BigDecimal(text.length() > LONGEST_WHOLE ? "" : text.strip()).longValueExact();
        } catch (NumberFormatException | ArithmeticException notWhole) {
            String value = text.isBlank() ? "empty" : Words.quoted(text.strip());
            String size = text.strip().matches("[+-]?\\d+") ? " of up to 18 digits" : "";
            throw new InputException("%s is %s. Enter a whole number%s.".formatted(what, value, size));
        }
    }

    /** Without the noise that arithmetic leaves in the last digits: 0.3 for 3 x 0.1. */
    public static double tidied(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(15)).doubleValue()
                : value;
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
