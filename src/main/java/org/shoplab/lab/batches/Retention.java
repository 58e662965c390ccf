package org.shoplab.lab.batches;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.shoplab.lab.activity.ActivityService;
import org.shoplab.lab.comparisons.SavedComparison;
import org.shoplab.lab.runs.Run;

/** Deletes the firings that a batch no longer keeps. Pinned runs, and those in saved comparisons, stay as ordinary runs. */
@ApplicationScoped
class Retention {
    private final ActivityService activity;

    Retention(ActivityService activity) {
        this.activity = activity;
    }

    /** One firing to a transaction, since its results may be large. */
    void prune(long batchId) {
        boolean hasMore;
        do {
            hasMore = deleteOneTooMany(batchId);
        } while (hasMore);
    }

    @Transactional
    boolean deleteOneTooMany(long batchId) {
        Optional<Firing> expired = Batch.lock(batchId)
                .map(batch -> batch.keepLast)
                .flatMap(kept -> Firing.<Firing>find(
                                "batch.id = ?1 and reviewedAt is not null order by id desc", batchId)
                        .range(kept, kept)
                        .list()
                        .stream()
                        .findFirst());
        expired.ifPresent(firing -> {
            firing.entry().runIds().forEach(this::deleteUnlessKept);
            Firing.delete("id", firing.id);
        });
        return expired.isPresent();
    }

    private void deleteUnlessKept(long runId) {
        Run.<Run>findByIdOptional(runId, LockModeType.PESSIMISTIC_WRITE)
                .filter(run -> !run.pinned && SavedComparison.having(runId) == 0)
                .ifPresent(run -> {
                    activity.forget(run.subject());
                    Run.delete("id", runId);
                });
    }
}
