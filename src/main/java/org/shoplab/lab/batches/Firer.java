package org.shoplab.lab.batches;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.transaction.Transactional;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Words;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.runs.Run;
import org.shoplab.lab.runs.RunLauncher;
import org.shoplab.lab.scenarios.StoredScenario;
import org.shoplab.lab.shops.ShopVersion;
import org.shoplab.lab.teams.Team;

/** Fires batches. Each firing is one transaction under the batch's lock, so servers that try together fire it once. */
@ApplicationScoped
class Firer {
    private static final SecureRandom SEEDS = new SecureRandom();

    private final Clock clock;
    private final RunLauncher launcher;

    Firer(Clock clock, RunLauncher launcher) {
        this.clock = clock;
        this.launcher = launcher;
    }

    @Transactional
    List<Long> dueBatches() {
        return Panache.getEntityManager()
                .createQuery("select id from Batch where nextFiringAt <= ?1 order by nextFiringAt", Long.class)
                .setParameter(1, clock.instant())
                .getResultList();
    }

    /** As a request, so that it waits for room in the heap. */
    @ActivateRequestContext
    @Transactional
    void fireIfDue(long batchId) {
        Batch batch = Batch.lock(batchId).orElse(null);
        Instant now = clock.instant();
        if (batch == null || batch.nextFiringAt == null || batch.nextFiringAt.isAfter(now)) {
            return;
        }
        // From now, not from when it was due, so that downtime is made up for once.
        batch.nextFiringAt = batch.timetable().next(now);
        if (batch.isBusy()) {
            Firing.<Firing>find("batch = ?1 order by id desc", batch)
                    .firstResultOptional()
                    .ifPresent(running -> running.skipped++);
        } else if (!Team.<Team>findById(batch.teamId).archived) {
            fire(batch, null);
        }
    }

    /** Takes a locked batch that is not busy, in the caller's transaction. */
    Firing fire(Batch batch, @Nullable User person) {
        Firing firing = new Firing();
        firing.batch = batch;
        firing.firedAt = clock.instant().truncatedTo(ChronoUnit.MICROS);
        firing.firedBy = person;
        // One for all its scenarios, so that a plant and its variant stay paired.
        firing.seed = batch.freshSeed ? Long.valueOf(SEEDS.nextInt(Integer.MAX_VALUE)) : null;
        firing.persist();
        for (long scenarioId : batch.scenarioIds) {
            FiringPart part = start(firing, requireNonNull(StoredScenario.findById(scenarioId)));
            part.persist();
            firing.parts.add(part);
        }
        return firing;
    }

    private FiringPart start(Firing firing, StoredScenario stored) {
        FiringPart part = new FiringPart();
        part.firing = firing;
        part.scenarioId = stored.id;
        part.name = Names.marked(stored.name, " on " + stored.shop.name);
        try {
            launch(part, stored);
            part.finding = Finding.RUNNING;
            part.detail = "";
        } catch (InputException | Refusal obstacle) {
            if (obstacle instanceof Refusal refusal && refusal.isTemporary()) {
                throw refusal;
            }
            part.finding = Finding.FAILED;
            part.detail = "It could not start. " + Words.capitalised(requireNonNull(obstacle.getMessage()));
        }
        return part;
    }

    /** On the shop's latest version, even if the scenario is pinned: a batch is there to watch the shop change. */
    private void launch(FiringPart part, StoredScenario stored) {
        Firing firing = part.firing;
        stored.checkInUse();
        ShopVersion version = ShopVersion.latestOf(stored.shop);
        Scenario scenario = stored.read().scenario();
        Experiment experiment =
                new Experiment(version.read(), scenario.withSeed(requireNonNullElse(firing.seed, scenario.seed())));
        part.timeUnit = experiment.shop().timeUnit();
        Run started = launcher.launch(stored.teamId, stored.id, version, experiment, run -> {
            run.batchId = firing.batch.id;

            run.add(firing.firedBy);
        });
        part.runId = started.id;
    }
}
