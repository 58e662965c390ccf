package org.shoplab.testing;

import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.text.TextFile;

/** One lathe from Monday 1 March 2027, with an order that is a week overdue and one that is due on that Monday. */
public final class ShiftShops {
    private static final String ONE_SHIFT = """
        {"format": 1, "timeUnit": "minutes", "start": "2027-03-01 06:00", "calendar": {"hours": "Mon-Fri 06:00-14:00"},
         "groups": [{"name": "Lathe"}],
         "jobs": [{"name": "Overdue", "due": "2027-02-19", "weight": 2, "operations": [{"group": "Lathe", "time": 600}]},
                  {"name": "Open", "due": "2027-03-01", "operations": [{"group": "Lathe", "time": 600}]}]}""";

    private ShiftShops() {}

    public static Shop oneShift() {
        return with();
    }

    public static Shop twoShifts() {
        return with("06:00-14:00", "06:00-22:00");
    }

    /** Takes pairs of a text in the one-shift shop's document and its replacement. */
    public static Shop with(String... replacements) {
        String document = ONE_SHIFT;
        for (int index = 0; index < replacements.length; index += 2) {
            document = document.replace(replacements[index], replacements[index + 1]);
        }
        return ShopDocument.read(new TextFile("shop.json", document));
    }
}
