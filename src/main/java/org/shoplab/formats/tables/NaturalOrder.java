package org.shoplab.formats.tables;

import java.math.BigDecimal;

/** Orders names as people count: J2 before J10. */
final class NaturalOrder {
    private NaturalOrder() {}

    static int compare(String one, String other) {
        int left = 0;
        int right = 0;
        while (left < one.length() && right < other.length()) {
            int leftEnd = endOfDigits(one, left);
            int rightEnd = endOfDigits(other, right);
            boolean areNumbers = leftEnd > left && rightEnd > right;
            int order = areNumbers
                    ? new BigDecimal(one.substring(left, leftEnd))
                            .compareTo(new BigDecimal(other.substring(right, rightEnd)))
                    : Character.compare(one.charAt(left), other.charAt(right));
            if (order != 0) {
                return order;
            }
            left = areNumbers ? leftEnd : left + 1;
            right = areNumbers ? rightEnd : right + 1;
        }
        return Integer.compare(one.length() - left, other.length() - right);
    }

    private static int endOfDigits(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
