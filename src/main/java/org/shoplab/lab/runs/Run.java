package org.shoplab.lab.runs;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.LockModeType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.hibernate.annotations.Formula;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Round;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.activity.Kind;
import org.shoplab.lab.items.Item;
import org.shoplab.lab.scenarios.StoredScenario;
import org.shoplab.lab.shops.ShopVersion;

/** One execution of a scenario. It freezes the shop's version, the scenario and the engine's version. */
@Entity
@Table(name = "runs")
public class Run extends Item {
    private static final double CHUNK_SECONDS = 2;

    public long scenarioId;

    /** The batch that started it. */
    public @Nullable Long batchId;

    public boolean pinned;
    public @Nullable String idempotencyKey;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public ShopVersion shopVersion;

    /** Its plans may be large, and a list of runs needs none of it. */
    @Basic(fetch = FetchType.LAZY)
    public String scenarioDocument;

    public int engineVersion;

    @Enumerated(EnumType.STRING)
    public RunStatus status;

    /** With a precision, the cap until the run has succeeded. */
    public long totalReplications;

    public long doneReplications;
    public boolean missedPrecision;

    // The preparations of all cells, which come before the first chunk.
    public int preparations;
    public int queuedPreparations;
    public int donePreparations;

    /** The part of {@link #busyMillis} that they took. */
    public long preparingMillis;

    // The present round, and how many of its chunks have been queued.
    public int roundCells;
    public int roundFirst;
    public int roundLast;
    public int chunkSize;
    public int queuedChunks;

    /** How many tasks it keeps in the queue. */
    public int lap;

    /** The time during which some worker was on it, so that waiting and downtime do not distort the time left. */
    public long busyMillis;

    /** A guess at one thread's time, to show until the first chunk has measured it. */
    public long roughSeconds;

    /** Whether it has a read-only link. */
    @Formula("(exists (select 1 from run_links l where l.run_id = id))")
    public boolean shared;

    @Formula("(status in ('QUEUED', 'RUNNING') and exists (select 1 from disk_state d where d.is_full))")
    public boolean paused;

    public @Nullable String verdict;
    public @Nullable String failure;
    public Instant progressedAt;
    public @Nullable Instant finishedAt;

    static Optional<Run> findIfActive(long id) {
        return Run.<Run>findByIdOptional(id).filter(run -> run.status.isActive());
    }

    /** Holds the row until the transaction ends, so that changes to one run take turns. */
    static Optional<Run> lockIfActive(long id) {
        return Run.<Run>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE).filter(run -> run.status.isActive());
    }

    @Override
    public Kind kind() {
        return Kind.RUN;
    }

    public void checkHasResults() {
        if (status != RunStatus.SUCCEEDED) {
            throw Refusal.conflict("Run %s has no results, because its status is \"%s\".".formatted(id, status.key()));
        }
    }

    public RunEntry entry() {
        return new RunEntry(
                about(),
                scenarioId,
                shopVersion.shop.id,
                shopVersion.shop.name,
                shopVersion.number,
                status,
                paused,
                doneReplications,
                totalReplications,
                (long) roundCells * roundLast < totalReplications,
                busyMillis,
                new RunEntry.Preparing(donePreparations, preparations, preparingMillis),
                roughSeconds,
                verdict,
                failure,
                finishedAt,
                shared,
                pinned,
                batchId,
                missedPrecision);
    }

    /** As it was when the run started. */
    public Scenario scenario() {
        return StoredScenario.readDocument("select scenarioDocument from Run where id = ?1", id, "the run's scenario");
    }

    Experiment experiment() {
        return Experiment.checkedBefore(shopVersion.read(), scenario()).inRound(roundFirst, roundLast);
    }

    void enterRoundOf(Experiment experiment) {
        Round round = experiment.cut(CHUNK_SECONDS);
        roundCells = round.cells();
        roundFirst = round.first();
        roundLast = round.last();
        chunkSize = round.chunkSize();
        queuedChunks = 0;
    }

    Round round() {
        return new Round(roundCells, roundFirst, roundLast, chunkSize);
    }

    boolean hasPlayedItsRound() {
        return doneReplications == (long) roundCells * roundLast;
    }

    void countPreparation(Instant workBegan) {
        advance(0, workBegan);
        donePreparations++;
        preparingMillis = busyMillis;
    }

    void advance(int replications, Instant workBegan) {
        Instant now = Instant.now();
        Instant counted = workBegan.isAfter(progressedAt) ? workBegan : progressedAt;
        busyMillis += Math.max(0, Duration.between(counted, now).toMillis());
        progressedAt = now;
        doneReplications += replications;
    }

    void end(RunStatus outcome) {
        status = outcome;
        // One that an upgrade sent back for its statistics has ended before.
        finishedAt = requireNonNullElse(finishedAt, Instant.now());
    }
}
