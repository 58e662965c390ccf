package org.shoplab.lab.comments;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Author;

/** A comment, read. */
public record CommentEntry(
        long id,
        long runId,
        Author author,
        String text,
        Instant createdAt,
        @Nullable Instant editedAt) {}
