package org.shoplab.cli;

import java.util.Locale;

/** Spells flags. */
final class Flags {
    private Flags() {}

    /** "--date-order" for the key "dateOrder". */
    static String of(String key) {
        return "--" + key.replaceAll("\\p{Lu}", "-$0").toLowerCase(Locale.ROOT);
    }
}
