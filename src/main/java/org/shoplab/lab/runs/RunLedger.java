package org.shoplab.lab.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.shoplab.engine.experiment.CellSummary;
import org.shoplab.engine.experiment.Chunk;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Outcomes;
import org.shoplab.formats.results.Verdict;

/**
 * Every change to a run after it is queued. Each is one transaction under the run's lock, does nothing once the run has
 * ended, and may be repeated, since the queue delivers a task at least once.
 */
@ApplicationScoped
@Transactional
class RunLedger {
    private final ResultStore store;
    private final RunQueue queue;

    RunLedger(ResultStore store, RunQueue queue) {
        this.store = store;
        this.queue = queue;
    }

    /** Marks the run as running and says what to simulate, unless it has ended. */
    Optional<Experiment> begin(long id) {
        Run.update("status = ?1 where id = ?2 and status = ?3", RunStatus.RUNNING, id, RunStatus.QUEUED);
        return Run.findIfActive(id).map(Run::experiment);
    }

    boolean isActive(long id) {
        return Run.findIfActive(id).isPresent();
    }

    /** Saves a chunk. The last one queues the summary. */
    void save(long id, List<Outcomes> byPolicy, Instant workBegan) {
        Chunk chunk = byPolicy.get(0).chunk();
        Run.lockIfActive(id).filter(run -> !store.has(id, chunk)).ifPresent(run -> {
            store.add(id, byPolicy);
            run.advance(chunk.count(), workBegan);
            if (run.doneReplications == run.totalReplications) {
                queue.addSummary(id);
            }
        });
    }

    void succeed(long id, Experiment experiment, List<CellSummary> summaries) {
        Run.lockIfActive(id).ifPresent(run -> {
            for (int cell = 0; cell < summaries.size(); cell++) {
                store.add(id, cell, summaries.get(cell));
            }
            run.verdict =
                    Verdict.overall(new StoredResults(id, experiment, store), Measure.objectiveOf(experiment.shop()));
            run.end(RunStatus.SUCCEEDED);
        });
    }

    void fail(long id, String reason) {
        Run.lockIfActive(id).ifPresent(run -> {
            run.failure = reason;
            abandon(run, RunStatus.FAILED);
        });
    }

    void cancel(long id) {
        Run.lockIfActive(id).ifPresent(run -> abandon(run, RunStatus.CANCELLED));
    }

    private void abandon(Run run, RunStatus outcome) {
        run.end(outcome);
        queue.drop(run.id);
        store.discard(run.id);
    }
}
