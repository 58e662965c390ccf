package org.shoplab.lab.items;

import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Words;
import org.shoplab.lab.api.ApiRequest;

/**
 * Renames, archives or restores. What is absent stays as it is.
 *
 * @param version the one that the change started from; absent to overwrite
 */
public record Change(
        @Nullable String name,
        @Nullable Boolean archived,
        @Nullable Long version) implements ApiRequest {
    public static Change archiving(boolean archived) {
        return new Change(null, archived, null);
    }

    public static Change renaming(String name, long version) {
        return new Change(name, null, version);
    }

    public static String describeRenaming(String oldName) {
        return "renamed from " + Words.quoted(oldName);
    }
}
