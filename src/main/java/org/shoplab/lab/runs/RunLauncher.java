package org.shoplab.lab.runs;

import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.ws.rs.core.Response.Status;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.input.Words;
import org.shoplab.formats.documents.ScenarioDocument;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.platform.Limits;
import org.shoplab.lab.platform.Locks;
import org.shoplab.lab.shops.ShopVersion;

/** Makes and queues runs, for callers that have themselves established the right to. It needs their transaction. */
@ApplicationScoped
public class RunLauncher {
    private final RunQueue queue;

    private final Limits limits;
    private final Event<RunNews.Queued> queued;

    RunLauncher(RunQueue queue, Limits limits, Event<RunNews.Queued> queued) {
        this.queue = queue;
        this.limits = limits;
        this.queued = queued;
    }

    /** Takes the work that gives the run its author, and stores it. One that is past a limit is refused before that. */
    public Run launch(long teamId, long scenarioId, ShopVersion version, Experiment experiment, Consumer<Run> store) {
        limits.excessOf(experiment).ifPresent(excess -> {
            throw new Refusal(Status.BAD_REQUEST, Words.capitalised(excess));
        });
        checkRoom(teamId, experiment);
        Run run = new Run();
        run.teamId = teamId;
        run.scenarioId = scenarioId;
        run.shopVersion = version;
        run.name = experiment.scenario().name();
        run.scenarioDocument = ScenarioDocument.write(experiment.scenario());
        run.engineVersion = Experiment.ENGINE_VERSION;
        run.status = RunStatus.QUEUED;
        run.totalReplications = experiment.totalReplications();
        run.roughSeconds = experiment.roughTime().toSeconds();
        run.progressedAt = Instant.now();
        run.enterRoundOf(experiment);
        run.preparations = experiment.cells().size() * experiment.preparations().size();
        store.accept(run);
        queue.addLap(run);
        queued.fire(new RunNews.Queued(run.id, teamId, run.totalReplications));
        return run;
    }

    private void checkRoom(long teamId, Experiment experiment) {
        Locks.QUEUED_WORK.holdFor(teamId);
        List<Double> secondsLeft = Panache.getEntityManager()
                .createQuery("""
                        select roughSeconds * (1 - cast(doneReplications as Double) / totalReplications)
                        from Run where teamId = ?1 and status in (QUEUED, RUNNING)""", Double.class)
                .setParameter(1, teamId)
                .getResultList();
        Duration left = Duration.ofSeconds(
                secondsLeft.stream().mapToLong(Double::longValue).sum());
        limits.excessOfQueue(secondsLeft.size(), left, experiment).ifPresent(excess -> {
            throw new Refusal(Status.TOO_MANY_REQUESTS, excess);
        });
    }
}
