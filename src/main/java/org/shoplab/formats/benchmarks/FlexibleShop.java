package org.shoplab.formats.benchmarks;

import java.util.List;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Shop;

/** Recognises Brandimarte's format, so that it is refused for the right reason. A job is its number of operations, each a number of choices and their pairs. */
final class FlexibleShop {
    private FlexibleShop() {}

    static boolean isIn(Size size, List<TextLine> rows) {
        int mostChoices = 0;
        for (TextLine row : rows) {
            int choices = row.fieldCount() > 2 * Shop.MOST_OPERATIONS ? 0 : mostChoices(row.fields(), size.machines());
            if (choices == 0) {
                return false;
            }
            mostChoices = Math.max(mostChoices, choices);
        }
        // With no choice anywhere, a row such as "1 1 2 5" is more likely the OR-Library's.
        return mostChoices > (size.line().fieldCount() == 3 ? 0 : 1);
    }

    /** 0 if the fields are not such a job. */
    private static int mostChoices(String[] fields, int machines) {
        int most = 0;
        int next = 1;
        for (int left = whole(fields, 0); left > 0; left--) {
            int choices = whole(fields, next);
            if (choices < 1 || choices > machines) {
                return 0;
            }
            most = Math.max(most, choices);
            next += 1 + 2 * choices;
        }
        return next == fields.length ? most : 0;
    }

    private static int whole(String[] fields, int index) {
        return index < fields.length && fields[index].matches("\\d{1,6}") ? Integer.parseInt(fields[index]) : 0;
    }

    static InputException refusal(Size size) {
        return new InputException(
                        "this is a flexible job shop, in which each operation has a choice of machines. A choice of machines is not modelled yet.")
                .atLine(size.line().number());
    }
}
