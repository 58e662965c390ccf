package org.shoplab.engine.shop;

import java.util.List;
import java.util.Locale;
import org.shoplab.engine.input.Words;

/** The crew that works a group's machines. */
public record Staffing(String crew, Attend attend) {
    /** For how long a machine needs a person. */
    public enum Attend {
        RUN,
        SETUP;

        public static Attend parse(String key) {
            return Words.choose("attend value", key, List.of(values()), Attend::key);
        }

        /** The name in documents. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
