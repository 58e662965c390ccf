package org.shoplab.formats.results;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.shoplab.engine.input.Words;

/** How much of a result to write. Each level includes more than the one before. */
public enum Detail {
    SUMMARY,
    REPLICATIONS,
    OPERATIONS;

    public static Detail parse(String key) {
        List<String> keys = Stream.of(values())
                .map(detail -> detail.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!keys.contains(key)) {
            throw Words.unknown("detail", key, keys);
        }
        return values()[keys.indexOf(key)];
    }
}
