package org.shoplab.lab.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.statistics.Summary;
import org.shoplab.lab.activity.Kind;
import org.shoplab.lab.memory.RequestHeap;

/** Opens runs' results, for callers that have themselves established the right to see them. */
@ApplicationScoped
public class ResultStore {
    private final OutcomeStore outcomes;
    private final StatisticsStore statistics;

    private final PreparationStore preparations;

    ResultStore(OutcomeStore outcomes, StatisticsStore statistics, PreparationStore preparations) {
        this.preparations = preparations;
        this.outcomes = outcomes;
        this.statistics = statistics;
    }

    @Transactional
    public FinishedRun finished(Run run, String url) {
        run.checkHasResults();
        Experiment experiment = run.experiment();
        RequestHeap.reserveForRun(run.id, run.shopVersion.footprint().compiled());
        RequestHeap.reserve(Map.of("statistics", experiment.roughHeapOfASummary()));
        return new FinishedRun(run.entry(), open(run.id, experiment), url);
    }

    /** Absent unless the run exists and has succeeded. */
    @Transactional
    public Optional<FinishedRun> find(long runId) {
        return Run.<Run>findByIdOptional(runId)
                .filter(run -> run.status == RunStatus.SUCCEEDED)
                .map(run -> finished(run, Kind.RUN.url(runId)));
    }

    /**
     * One measure in one cell of each of many runs, without reading their shops. Takes the cells by run, and gives each
     * policy's summary. A run that has just been deleted is left out.
     */
    public Map<Long, List<Summary>> summaries(Map<Long, Integer> cells, Measure measure) {
        Map<Long, List<Summary>> summaries = new HashMap<>();
        cells.forEach((runId, cell) -> statistics
                .comparison(runId, cell, measure)
                .ifPresent(comparison -> summaries.put(runId, comparison.summaries())));
        return summaries;
    }

    /** Also for working out the statistics, of which it has those that are saved so far. */
    StoredResults open(long runId, Experiment experiment) {
        return new StoredResults(runId, experiment, outcomes, statistics, preparations);
    }
}
