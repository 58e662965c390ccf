package org.shoplab.lab.runs;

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
import org.shoplab.formats.documents.ScenarioDocument;
import org.shoplab.formats.text.TextFile;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.activity.Kind;
import org.shoplab.lab.items.Item;
import org.shoplab.lab.shops.ShopVersion;

/** One execution of a scenario. It freezes the shop's version, the scenario and the engine's version. */
@Entity
@Table(name = "runs")
public class Run extends Item {
    public long scenarioId;
    public @Nullable String idempotencyKey;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public ShopVersion shopVersion;

    public String scenarioDocument;
    public int engineVersion;

    @Enumerated(EnumType.STRING)
    public RunStatus status;

    public long totalReplications;
    public long doneReplications;

    /** The time during which some worker was on it, so that waiting and downtime do not distort the time left. */
    public long busyMillis;

    /** A guess at one thread's time, to show until the first chunk has measured it. */
    public long roughSeconds;

    /** Whether it has a read-only link. */
    @Formula("(exists (select 1 from run_links l where l.run_id = id))")
    public boolean shared;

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

    RunEntry entry() {
        return new RunEntry(
                about(),
                scenarioId,
                shopVersion.shop.id,
                shopVersion.shop.name,
                shopVersion.number,
                status,
                doneReplications,
                totalReplications,
                busyMillis,
                roughSeconds,
                verdict,
                failure,
                finishedAt,
                shared);
    }

    Experiment experiment() {
        return new Experiment(
                shopVersion.read(), ScenarioDocument.read(new TextFile("the run's scenario", scenarioDocument)));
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
        finishedAt = Instant.now();
    }
}
