package org.shoplab.lab.batches;

import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.shoplab.lab.activity.ActivityService;
import org.shoplab.lab.comparisons.SavedComparison;
import org.shoplab.lab.runs.Run;
import org.shoplab.lab.runs.RunStatus;

/**
 * Deletes the firings that a batch no longer keeps. Pinned runs, and those in saved comparisons, stay as ordinary runs.
 * A flag outlives its runs until it is dismissed, and a run stays for as long as something will be held against it.
 */
@ApplicationScoped
class Retention {
    private final ActivityService activity;

    Retention(ActivityService activity) {
        this.activity = activity;
    }

    /** One firing to a transaction, since its results may be large. */
    void prune(long batchId) {
        oldestKept(batchId).ifPresent(kept -> expired(batchId, kept).forEach(firing -> delete(batchId, firing, kept)));
    }

    @Transactional
    Optional<Long> oldestKept(long batchId) {
        return Batch.<Batch>findByIdOptional(batchId)
                .map(batch -> batch.keepLast)
                .flatMap(kept -> Firing.<Firing>find(
                                "batch.id = ?1 and reviewedAt is not null order by id desc", batchId)
                        .range(kept - 1, kept - 1)
                        .list()
                        .stream()
                        .findFirst())
                .map(firing -> firing.id);
    }

    @Transactional
    List<Long> expired(long batchId, long oldestKept) {
        return Panache.getEntityManager()
                .createQuery("""
                        select f.id from Firing f
                        where f.batch.id = ?1 and f.id < ?2 and f.reviewedAt is not null
                          and (not f.flagged or exists (from FiringPart p where p.firing = f and p.runId is not null))""", Long.class)
                .setParameter(1, batchId)
                .setParameter(2, oldestKept)
                .getResultList();
    }

    @Transactional
    void delete(long batchId, long firingId, long oldestKept) {
        Batch.lock(batchId)
                .flatMap(batch -> Firing.<Firing>findByIdOptional(firingId))
                .ifPresent(firing -> {
                    boolean stays = firing.flagged || firing.mailDueAt != null;
                    for (long runId : firing.entry().runIds()) {
                        Run run = Run.findById(runId, LockModeType.PESSIMISTIC_WRITE);
                        if (run != null && isABaseline(run, firing.batch, oldestKept)) {
                            stays = true;
                        } else if (run != null && !run.pinned && SavedComparison.having(runId) == 0) {
                            activity.forget(run.subject());
                            Run.delete("id", runId);
                        }
                    }
                    if (!stays) {
                        Firing.delete("id", firingId);
                    }
                });
    }

    /** For the next firing, or for the comparison that a kept firing's flag links to. */
    private static boolean isABaseline(Run run, Batch batch, long oldestKept) {
        boolean isLastResult = run.status == RunStatus.SUCCEEDED
                && batch.scenarioIds.contains(run.scenarioId)
                && FiringPart.count(
                                "firing.batch = ?1 and scenarioId = ?2 and runId > ?3 and finding in ?4",
                                batch,
                                run.scenarioId,
                                run.id,
                                Finding.WITH_RESULTS)
                        == 0;
        return isLastResult
                || FiringPart.count("previousRunId = ?1 and firing.flagged and firing.id >= ?2", run.id, oldestKept)
                        > 0;
    }
}
