package org.shoplab.lab.runs;

import org.jspecify.annotations.Nullable;
import org.shoplab.lab.api.ApiRequest;
import org.shoplab.lab.items.Change;

/**
 * As {@link Change}, and pins or unpins.
 *
 * @param pinned a pinned run is not deleted, by a person or by its batch
 */
public record RunChange(
        @Nullable String name,
        @Nullable Boolean archived,
        @Nullable Long version,
        @Nullable Boolean pinned) implements ApiRequest {
    static RunChange of(Change change) {
        return new RunChange(change.name(), change.archived(), change.version(), null);
    }

    static RunChange pinning(boolean pinned) {
        return new RunChange(null, null, null, pinned);
    }

    Change ofItem() {
        return new Change(name, archived, version);
    }
}
