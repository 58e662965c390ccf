package org.shoplab.lab.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shoplab.engine.experiment.Chunk;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Outcomes;
import org.shoplab.lab.shops.ShopFootprint;

/**
 * Every change to a run after it is queued. Each is one transaction under the run's lock, does nothing once the run has
 * ended, and may be repeated, since the queue delivers a task at least once.
 */
@ApplicationScoped
@Transactional
class RunLedger {
    private final PreparationStore preparations;
    private final OutcomeStore outcomes;
    private final StatisticsStore statistics;
    private final RunQueue queue;

    private final Event<RunNews.News> news;

    RunLedger(
            PreparationStore preparations,
            OutcomeStore outcomes,
            StatisticsStore statistics,
            RunQueue queue,
            Event<RunNews.News> news) {
        this.news = news;
        this.preparations = preparations;
        this.outcomes = outcomes;
        this.statistics = statistics;
        this.queue = queue;
    }

    /** Marks the run as running and says what to simulate, unless it has ended. */
    Optional<Experiment> begin(long id) {
        Run.update("status = ?1 where id = ?2 and status = ?3", RunStatus.RUNNING, id, RunStatus.QUEUED);
        return Run.findIfActive(id).map(Run::experiment);
    }

    Optional<ShopFootprint> footprint(long id) {
        return Run.findIfActive(id).map(run -> run.shopVersion.footprint());
    }

    boolean isActive(long id) {
        return Run.findIfActive(id).isPresent();
    }

    /** Saves a preparation, and queues another. The last one queues the first lap of chunks. */
    void savePreparation(long id, int cell, String key, double[] result, Instant workBegan) {
        Run.lockIfActive(id).filter(run -> !preparations.has(id, cell, key)).ifPresent(run -> {
            preparations.add(id, cell, key, result);
            run.countPreparation(workBegan);
            if (run.donePreparations == run.preparations) {
                queue.addLap(run);
            } else {
                queue.refill(run);
            }
        });
    }

    /** The results of a cell's preparations, by their keys. */
    Map<String, double[]> prepared(long id, int cell) {
        return preparations.of(id, cell);
    }

    /** Saves a chunk, and queues another. The last one of a round queues the summary. */
    void save(long id, List<Outcomes> byPolicy, Instant workBegan) {
        Chunk chunk = byPolicy.get(0).chunk();
        Run.lockIfActive(id).filter(run -> !outcomes.has(id, chunk)).ifPresent(run -> {
            outcomes.add(id, byPolicy);
            run.advance(chunk.count(), workBegan);
            news.fire(new RunNews.Saved(chunk.count()));
            queue.refill(run);
            if (run.hasPlayedItsRound()) {
                queue.addSummary(run);
            }
        });
    }

    void goOn(long id, Experiment nextRound) {
        Run.lockIfActive(id)
                .filter(run -> run.roundLast < nextRound.replications())
                .ifPresent(run -> {
                    run.enterRoundOf(nextRound);
                    queue.addLap(run);
                });
    }

    /** Takes the work that saves a part of them. */
    void saveStatistics(long id, Runnable saving) {
        Run.lockIfActive(id).ifPresent(run -> saving.run());
    }

    void succeed(long id, String verdict, boolean missedPrecision) {
        Run.lockIfActive(id).ifPresent(run -> {
            run.verdict = verdict;
            run.missedPrecision = missedPrecision;
            run.totalReplications = run.doneReplications;
            end(run, RunStatus.SUCCEEDED);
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
        // One that an upgrade sent back for its statistics has whole results, which must not be lost.
        if (run.finishedAt == null) {
            // Gigabytes take long to delete, and no worker would see the end until then.
            queue.addDiscard(run.id);
            preparations.discard(run.id);
        }
        end(run, outcome);
        queue.drop(run.id);
        statistics.discard(run.id);
    }

    /** Deletes some outcomes of an abandoned run, and says whether there were any. */
    boolean discardSome(long id) {
        return outcomes.discardSome(id);
    }

    private void end(Run run, RunStatus outcome) {
        run.end(outcome);
        news.fire(new RunNews.Ended(run.id, outcome, run.failure));
    }
}
