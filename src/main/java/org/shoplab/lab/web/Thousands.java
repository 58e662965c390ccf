package org.shoplab.lab.web;

import java.util.regex.Pattern;

/** Numbers as our pages print them, such as 1,000 and 12,310.5, which people type or paste back into a field. */
public final class Thousands {
    /** The signs around it are those of a precision. */
    private static final Pattern GROUPED = Pattern.compile("[+±-]? ?[1-9]\\d{0,2}(,\\d{3})++(\\.\\d*+)? ?%?");

    private Thousands() {}

    public static boolean areGroupedIn(String text) {
        return GROUPED.matcher(text.strip()).matches();
    }

    /** Leaves any other comma in, so that 1,5 and 0,250 are refused and not read as 15 and 250. */
    public static String ungrouped(String text) {
        return areGroupedIn(text) ? text.replace(",", "") : text;
    }
}
