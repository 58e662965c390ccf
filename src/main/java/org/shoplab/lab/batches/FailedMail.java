package org.shoplab.lab.batches;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A firing's mail that has not reached a member.
 *
 * @param nextAttemptAt absent once it has been given up
 */
public record FailedMail(
        long firingId,
        String email,
        String reason,
        @Nullable Instant nextAttemptAt) {}
