package org.shoplab.lab.platform;

import java.util.List;
import java.util.Locale;
import org.shoplab.engine.input.Words;

/** An enum whose values are lower-case words in pages, URLs and the API. */
public interface Keyed {
    String name();

    default String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    static <T extends Keyed> T parse(String kind, String key, List<T> values) {
        return Words.choose(kind, key, values, Keyed::key);
    }
}
