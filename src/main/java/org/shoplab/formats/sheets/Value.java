package org.shoplab.formats.sheets;

import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.IsoDates;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;

/**
 * What a cell holds.
 *
 * @param text a number with a decimal point and no other marks; a date as year, month and day
 */
public record Value(Type type, String text) {
    public static final Value BLANK = new Value(Type.TEXT, "");

    /** How much the file says about a value. Every cell of a CSV file is text. */
    public enum Type {
        TEXT,
        /** Text behind an apostrophe, which is nothing but text. */
        VERBATIM,
        NUMBER,
        DATE
    }

    public static Value of(String text) {
        return new Value(Type.TEXT, text);
    }

    public static Value of(@Nullable Double number) {
        return number == null ? BLANK : new Value(Type.NUMBER, Numbers.plain(number));
    }

    public static Value of(int number) {
        return new Value(Type.NUMBER, Integer.toString(number));
    }

    public static Value of(LocalDateTime date) {
        return new Value(Type.DATE, IsoDates.plain(date));
    }

    /** With its time even at midnight, which alone would read as a whole day. */
    public static Value ofMoment(LocalDateTime date) {
        return new Value(Type.DATE, date.toString().replace('T', ' '));
    }

    public static Value of(When when) {
        return when.date() == null ? of(when.time()) : of(when.date());
    }

    public static List<Value> texts(List<String> texts) {
        return texts.stream().map(Value::of).toList();
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    /** Blank, or only dashes or a ditto mark. */
    public boolean isVoid() {
        return isBlank() || (type == Type.TEXT && CellText.isVoid(text));
    }

    /** A label such as "Total" or "0041 Subtotal". */
    public boolean isTotal() {
        return type == Type.TEXT && CellText.isTotal(text);
    }

    /** What a spreadsheet shows for a formula that failed. */
    public boolean isError() {
        return type == Type.TEXT && CellText.isError(text);
    }

    public String quoted() {
        return isBlank() ? "empty" : Words.quoted(text);
    }
}
