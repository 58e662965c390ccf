package org.shoplab.lab.activity;

import java.util.List;
import org.shoplab.engine.input.Words;
import org.shoplab.lab.platform.Keyed;

/** What an activity is about. These names are stored. */
public enum Kind implements Keyed {
    TEAM,
    MEMBER,
    SHOP,
    SCENARIO,
    RUN,
    COMPARISON,
    BATCH;

    static Kind parse(String key) {
        return Keyed.parse("kind", key, List.of(values()));
    }

    /** The page of one of these. */
    public String url(long id) {
        return "/%s/%s".formatted(plural(), id);
    }

    public String plural() {
        return Words.plural(key());
    }
}
