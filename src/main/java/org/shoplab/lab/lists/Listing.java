package org.shoplab.lab.lists;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The items on one page of a list, and the id to go on after if there are more. */
public record Listing<T>(
        List<T> items,
        Paging paging,
        ListQuery query,
        @Nullable Long continueAfter) {}
