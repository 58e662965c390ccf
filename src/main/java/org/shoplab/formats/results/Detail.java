package org.shoplab.formats.results;

import java.util.List;
import java.util.Locale;
import org.shoplab.engine.input.Words;

/** What to write of a result beside its statistics. Operations come with their replications. */
public enum Detail {
    SUMMARY,
    REPLICATIONS,
    OPERATIONS,
    JOBS,
    GROUPS,
    CREWS;

    public static Detail parse(String key) {
        return Words.choose("detail", key, List.of(values()), Detail::key);
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
