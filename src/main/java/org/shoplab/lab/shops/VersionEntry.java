package org.shoplab.lab.shops;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Author;

/**
 * A line in a shop's history.
 *
 * @param summary what it changed; empty if that is not on record
 */
public record VersionEntry(
        int version, Instant createdAt, @Nullable Author createdBy, String summary) {}
