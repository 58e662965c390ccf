package org.shoplab.lab.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One page of a list, and the URL of the next, which is null on the last. */
public record ApiList<T>(List<T> items, @Nullable String next) {}
