package org.shoplab.formats.benchmarks;

import java.util.regex.Pattern;

/**
 * How a row looks if it is taken for a job of a {@link FlexibleShop}.
 *
 * @param mostChoices the largest number of machines that an operation announces
 */
record FlexibleRow(Fit fit, int mostChoices, boolean namesMachineZero) {
    enum Fit {
        WHOLE,
        CUT_OFF,
        NONE
    }

    private static final Pattern COUNT = Pattern.compile("\\d{1,6}");

    static FlexibleRow of(TextLine row) {
        String[] fields = row.fields();
        int left = count(fields[0]);
        int next = 1;
        int mostChoices = 0;
        boolean namesZero = false;
        for (; left > 0 && next < fields.length && count(fields[next]) > 0; left--) {
            int choices = count(fields[next]);
            int end = next + 1 + 2 * choices;
            for (int field = next + 1; field < Math.min(end, fields.length); field += 2) {
                namesZero |= fields[field].equals("0");
            }
            mostChoices = Math.max(mostChoices, choices);
            next = end;
        }
        boolean isWhole = left == 0 && next == fields.length && mostChoices > 0;
        return new FlexibleRow(
                isWhole ? Fit.WHOLE : next >= fields.length ? Fit.CUT_OFF : Fit.NONE, mostChoices, namesZero);
    }

    /** 0 for what is no count. */
    private static int count(String field) {
        return COUNT.matcher(field).matches() ? Integer.parseInt(field) : 0;
    }

    boolean isAJobOn(int machines) {
        return fit == Fit.WHOLE && mostChoices <= machines;
    }

    boolean mayStartAJobOn(int machines) {
        return fit != Fit.NONE && mostChoices <= machines;
    }
}
