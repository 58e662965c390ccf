package org.shoplab.formats.sheets;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Unit;
import org.shoplab.engine.input.Numbers;

/**
 * What a cell's format makes of its number.
 *
 * @param digits how many a whole number is filled to with zeros
 * @param unit the unit of time that it writes after the number, if any
 */
record CellFormat(Shows shows, int digits, @Nullable Unit unit) {
    static final CellFormat GENERAL = new CellFormat(Shows.NUMBER, 0);

    private static final int LONGEST_CODE = 255;
    private static final int DAYS_FROM_1900_TO_1904 = 1462;

    enum Shows {
        NUMBER,
        PERCENT,
        DATE,
        CLOCK
    }

    private CellFormat(Shows shows, int digits) {
        this(shows, digits, null);
    }

    /** The formats that a workbook names only by number. */
    static CellFormat builtIn(int id) {
        if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33) {
            return new CellFormat(Shows.CLOCK, 0);
        }
        if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
            return new CellFormat(Shows.DATE, 0);
        }
        return id == 9 || id == 10 ? new CellFormat(Shows.PERCENT, 0) : GENERAL;
    }

    static CellFormat parse(String code) {
        if (code.length() > LONGEST_CODE) {
            return GENERAL;
        }
        String symbols = code.toLowerCase(Locale.ROOT)
                .replaceAll("\"[^\"]*\"|[\\\\_*].|general|standard", "")
                .replaceAll("\\[(h+|m+|s+)]", "h")
                .replaceAll("\\[[^]]*]|;.*", "");
        if (symbols.matches(".*[yd].*|[^hs]*m[^hs]*")) {
            return new CellFormat(Shows.DATE, 0);
        }
        if (symbols.matches(".*[hs].*")) {
            return new CellFormat(Shows.CLOCK, 0);
        }
        return symbols.contains("%")
                ? new CellFormat(Shows.PERCENT, 0)
                : new CellFormat(
                        Shows.NUMBER,
                        symbols.matches("0+") ? symbols.length() : 0,
                        Unit.find(code.replaceAll("^[^\"]*\" ?|\".*", "")).orElse(null));
    }

    Value show(double number, boolean countsFrom1904) {
        double serial = countsFrom1904 ? number + DAYS_FROM_1900_TO_1904 : number;
        if (shows == Shows.PERCENT) {
            return Value.of(Numbers.plain(Numbers.tidied(100 * number)) + "%");
        }
        if (unit != null) {
            // A fourth decimal keeps 1.125 from looking like thousands.
            return Value.of(Numbers.plain(number).replaceFirst("\\.\\d{3}$", "$00") + " " + unit.label());
        }
        if (shows == Shows.NUMBER || number < 0 || number > Serials.LAST) {
            String text = Numbers.plain(number);
            boolean isFilled = digits > text.length() && text.matches("\\d+");
            return new Value(Value.Type.NUMBER, isFilled ? "0".repeat(digits - text.length()) + text : text);
        }
        return shows == Shows.DATE || Serials.isLikelyDate(serial) ? Value.of(Serials.toDate(serial)) : clock(number);
    }

    private static Value clock(double days) {
        long millis = Math.round(days * 86_400_000);
        String text = String.format(
                Locale.ROOT, "%d:%02d:%02d", millis / 3_600_000, millis / 60_000 % 60, millis / 1000 % 60);
        return Value.of(millis % 1000 == 0 ? text : String.format(Locale.ROOT, "%s.%03d", text, millis % 1000));
    }
}
