package org.shoplab.lab.batches;

import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.activity.ActivityService;
import org.shoplab.lab.comparisons.SavedComparison;
import org.shoplab.lab.items.Items;
import org.shoplab.lab.runs.ReplicationDetail;
import org.shoplab.lab.runs.Run;
import org.shoplab.lab.runs.RunStatus;
import org.shoplab.lab.sharing.RunLink;

/**
 * Deletes the firings that a batch no longer keeps, and drops the replications' detail of those that it keeps only the
 * figures of. Pinned runs, and those in saved comparisons, stay as ordinary runs. A flag outlives its runs until it is
 * dismissed, and a run stays whole for as long as something will be held against it, or a recent mail links to it.
 */
@ApplicationScoped
class Retention {
    private final ActivityService activity;
    private final Clock clock;

    Retention(ActivityService activity, Clock clock) {
        this.activity = activity;
        this.clock = clock;
    }

    /** One firing or run to a transaction, since its results may be large. */
    void prune(long batchId) {
        oldestOfTheLast(batchId, batch -> batch.keepLast)
                .ifPresent(kept -> expired(batchId, kept).forEach(firing -> delete(batchId, firing, kept)));
        oldestOfTheLast(batchId, batch -> batch.keepDetail)
                .ifPresent(kept -> partsInDetail(batchId, kept).forEach(part -> dropDetail(batchId, part, kept)));
    }

    /** Absent if the batch sets no such number, or has not fired so often. */
    @Transactional
    Optional<Long> oldestOfTheLast(long batchId, Function<Batch, @Nullable Integer> number) {
        return Batch.<Batch>findByIdOptional(batchId)
                .flatMap(batch -> Optional.ofNullable(number.apply(batch)))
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
                    boolean stays = firing.flagged
                            || Delivery.count("firing = ?1 and firing.reviewedAt > ?2", firing, oldestLinked()) > 0;
                    for (long runId : firing.entry().runIds()) {
                        Run run = Run.findById(runId, LockModeType.PESSIMISTIC_WRITE);
                        if (run != null && isStillNeeded(run, firing.batch, oldestKept)) {
                            stays = true;
                        } else if (run != null && !isKeptByAMember(run)) {
                            activity.forget(run.subject());
                            Run.delete("id", runId);
                        }
                    }
                    if (!stays) {
                        Firing.delete("id", firingId);
                    }
                });
    }

    /** For the next firing, or for the comparison that a kept firing's flag or a mail links to. */
    private boolean isStillNeeded(Run run, Batch batch, long oldestKept) {
        return isABaseline(run, batch)
                || isInRecentMail(run)
                || FiringPart.count("previousRunId = ?1 and firing.flagged and firing.id >= ?2", run.id, oldestKept)
                        > 0;
    }

    @Transactional
    List<Long> partsInDetail(long batchId, long oldestInDetail) {
        return Panache.getEntityManager()
                .createQuery("""
                        select p.id from FiringPart p
                        where p.firing.batch.id = ?1 and p.firing.id < ?2 and not p.detailDropped
                          and p.runId is not null and p.finding in ?3""", Long.class)
                .setParameter(1, batchId)
                .setParameter(2, oldestInDetail)
                .setParameter(3, Finding.WITH_RESULTS)
                .getResultList();
    }

    /** Under the run's lock, which pinning, sharing and saving a comparison also take. */
    @Transactional
    void dropDetail(long batchId, long partId, long oldestInDetail) {
        Batch.lock(batchId)
                .flatMap(batch -> FiringPart.<FiringPart>findByIdOptional(partId))
                .ifPresent(part -> Optional.ofNullable(part.runId)
                        .flatMap(runId -> Run.<Run>findByIdOptional(runId, LockModeType.PESSIMISTIC_WRITE))
                        .filter(run -> !staysWhole(run, oldestInDetail))
                        .ifPresent(run -> {
                            ReplicationDetail.drop(run);
                            part.detailDropped = true;
                        }));
    }

    /** A scenario's last result stays whole even while the scenario is out of the batch, since it may come back. */
    private boolean staysWhole(Run run, long oldestInDetail) {
        return isKeptByAMember(run)
                || RunLink.count("runId", run.id) > 0
                || isALastResult(run)
                || isInRecentMail(run)
                || FiringPart.count("previousRunId = ?1 and firing.id >= ?2", run.id, oldestInDetail) > 0;
    }

    private static boolean isKeptByAMember(Run run) {
        return run.pinned || SavedComparison.having(run.id) > 0;
    }

    /** Whether the batch will hold its next firing against it. */
    private static boolean isABaseline(Run run, Batch batch) {
        return batch.scenarioIds.contains(run.scenarioId) && isALastResult(run);
    }

    private static boolean isALastResult(Run run) {
        return run.status == RunStatus.SUCCEEDED
                && FiringPart.count(
                                "firing.batch.id = ?1 and scenarioId = ?2 and runId > ?3 and finding in ?4",
                                run.batchId,
                                run.scenarioId,
                                run.id,
                                Finding.WITH_RESULTS)
                        == 0;
    }

    private boolean isInRecentMail(Run run) {
        return FiringPart.count(
                        "(runId = ?1 or previousRunId = ?1) and finding in ?2 and firing.reviewedAt > ?3 and firing.deliveries is not empty",
                        run.id,
                        Finding.FLAGGED,
                        oldestLinked())
                > 0;
    }

    private Instant oldestLinked() {
        return clock.instant().minus(FiringMail.LINKS_LAST);
    }

    /** Without it, the next firing would miss a change or report an old one. */
    void keepBaselines(@Observes Items.Deleting deleting) {
        if (deleting.item() instanceof Run run && run.batchId != null) {
            Batch batch = Batch.findById(run.batchId);
            if (batch != null && isABaseline(run, batch)) {
                throw Refusal.conflict(
                        "Run %s is what %s will hold its next firing against. To delete it, let the batch fire again, take the scenario out of it, or delete the batch."
                                .formatted(run.id, batch.described()));
            }
        }
    }
}
