package org.shoplab.formats.benchmarks;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Shop;

/** A line without its comment, with single spaces between its fields. */
record TextLine(int number, String text) {
    private static final Pattern FIGURES = Pattern.compile("(?:[-+]?+\\d[\\d.]*+(?: |$))++");

    boolean isFigures() {
        return FIGURES.matcher(text).matches();
    }

    int fieldCount() {
        return 1 + (int) text.chars().filter(character -> character == ' ').count();
    }

    String[] fields() {
        Shop.checkOperationCount((fieldCount() - 4) / 2);
        return text.split(" ", -1);
    }

    /** Runs the work, and names this line in any fault. */
    <T> T located(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException fault) {
            throw fault.atLine(number);
        }
    }
}
