package org.shoplab.lab.batches;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.comparison.TimeBasis;
import org.shoplab.formats.results.Drift;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.runs.FinishedRun;
import org.shoplab.lab.runs.ResultStore;
import org.shoplab.lab.runs.Run;
import org.shoplab.lab.runs.RunEntry;
import org.shoplab.lab.runs.RunStatus;

/** Once a firing's runs have ended, holds each against the scenario's previous run, and flags what is worth a look. */
@ApplicationScoped
class Reviewer {
    /** What a scenario came to. */
    record Review(Finding finding, String detail, @Nullable Long previousRunId) {}

    private final Clock clock;
    private final ResultStore results;

    Reviewer(Clock clock, ResultStore results) {
        this.clock = clock;
        this.results = results;
    }

    @Transactional
    List<Long> endedFirings() {
        return Panache.getEntityManager()
                .createQuery("""
                        select f.id from Firing f
                        where f.reviewedAt is null
                          and not exists (from FiringPart p, Run r where p.firing = f and r.id = p.runId and r.status in ?1)
                        order by f.id""", Long.class)
                .setParameter(1, RunStatus.ACTIVE)
                .getResultList();
    }

    /** Returns the batch's id, unless the firing is gone. The comparisons, which may be long, hold no transaction. */
    Optional<Long> review(long firingId) {
        Optional<FiringEntry> found = read(firingId);
        found.ifPresent(firing -> record(
                firing,
                firing.scenarios().stream().map(part -> review(firing, part)).toList()));
        return found.map(FiringEntry::batchId);
    }

    @Transactional
    Optional<FiringEntry> read(long firingId) {
        return Firing.<Firing>findByIdOptional(firingId).map(Firing::entry);
    }

    /** As a request, so that it waits for room in the heap. */
    @ActivateRequestContext
    Review review(FiringEntry firing, FiringEntry.Part part) {
        if (part.finding() != Finding.RUNNING) {
            return new Review(part.finding(), part.detail(), part.previousRunId());
        }
        Optional<Long> runId = Optional.ofNullable(part.runId());
        FinishedRun latest = runId.flatMap(results::find).orElse(null);
        if (latest == null) {
            return runId.flatMap(this::failureOf)
                    .map(failure -> new Review(Finding.FAILED, failure, null))
                    .orElse(new Review(Finding.CANCELLED, "The run was cancelled.", null));
        }
        String verdict = requireNonNullElse(latest.run().verdict(), "");
        FinishedRun previous = previousOf(firing.batchId(), latest.run())
                .flatMap(results::find)
                .orElse(null);
        if (previous == null) {
            return new Review(Finding.FIRST, verdict, null);
        }
        try {
            return compare(firing, previous, latest, verdict);
        } catch (Refusal withoutDetail) {
            if (withoutDetail.isTemporary()) {
                throw withoutDetail;
            }
            // The last result stays whole, but a member can have deleted it while the scenario was out of the batch.
            return new Review(
                    Finding.UNCLEAR,
                    "It cannot be held against last time. " + withoutDetail.getMessage(),
                    previous.run().id());
        }
    }

    private static Review compare(FiringEntry firing, FinishedRun previous, FinishedRun latest, String verdict) {
        TimeBasis basis = TimeBasis.of(
                previous.results().experiment().shop(),
                latest.results().experiment().shop());
        String now = basis == TimeBasis.SHARED
                ? " The verdict now: "
                : " The verdict now, on the shop's new calendar and start: ";
        return Drift.between(
                        previous.results(), latest.results(), firing.scenarios().size())
                .map(drift -> new Review(
                        drift.isCertain() ? Finding.CHANGED : Finding.UNCLEAR,
                        drift.sentence() + versions(previous.run(), latest.run()) + now + verdict,
                        previous.run().id()))
                .orElse(new Review(Finding.UNCHANGED, verdict, previous.run().id()));
    }

    private static String versions(RunEntry previous, RunEntry latest) {
        return previous.shopVersion() == latest.shopVersion()
                ? ""
                : " The shop has gone from version %s to %s.".formatted(previous.shopVersion(), latest.shopVersion());
    }

    @Transactional
    Optional<String> failureOf(long runId) {
        return Run.<Run>findByIdOptional(runId).map(run -> run.failure);
    }

    @Transactional
    Optional<Long> previousOf(long batchId, RunEntry latest) {
        return Run.<Run>find(
                        "batchId = ?1 and scenarioId = ?2 and id < ?3 and status = ?4 order by id desc",
                        batchId,
                        latest.scenarioId(),
                        latest.id(),
                        RunStatus.SUCCEEDED)
                .firstResultOptional()
                .map(run -> run.id);
    }

    private void record(FiringEntry entry, List<Review> reviews) {
        QuarkusTransaction.joiningExisting()
                .run(() -> Batch.lock(entry.batchId())
                        .flatMap(batch -> Firing.<Firing>findByIdOptional(entry.id()))
                        .filter(firing -> firing.reviewedAt == null)
                        .ifPresent(firing -> {
                            for (int index = 0; index < reviews.size(); index++) {
                                FiringPart part = firing.parts.get(index);
                                part.finding = reviews.get(index).finding;
                                part.detail = reviews.get(index).detail;
                                part.previousRunId = reviews.get(index).previousRunId;
                            }
                            firing.reviewedAt = clock.instant();
                            firing.flagged = reviews.stream().anyMatch(review -> review.finding.deservesAFlag());
                            if (firing.flagged) {
                                Delivery.addFor(firing, clock.instant());
                            }
                        }));
    }
}
