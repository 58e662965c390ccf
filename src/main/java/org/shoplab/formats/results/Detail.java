package org.shoplab.formats.results;

import java.util.List;
import java.util.Locale;
import org.shoplab.engine.input.Words;

/** How much of a result to write. Each level includes more than the one before. */
public enum Detail {
    SUMMARY,
    REPLICATIONS,
    OPERATIONS;

    public static Detail parse(String key) {
        return Words.choose(
                "detail", key, List.of(values()), detail -> detail.name().toLowerCase(Locale.ROOT));
    }
}
