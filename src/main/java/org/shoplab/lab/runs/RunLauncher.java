package org.shoplab.lab.runs;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.function.Consumer;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.formats.documents.ScenarioDocument;
import org.shoplab.lab.shops.ShopVersion;

/** Makes and queues runs, for callers that have themselves established the right to. It needs their transaction. */
@ApplicationScoped
public class RunLauncher {
    private final RunQueue queue;

    RunLauncher(RunQueue queue) {
        this.queue = queue;
    }

    /** Takes the work that gives the run its team and author, and stores it. */
    public Run launch(long scenarioId, ShopVersion version, Experiment experiment, Consumer<Run> store) {
        Run run = new Run();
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
        queue.addWork(run, Turn.LAP);
        return run;
    }
}
