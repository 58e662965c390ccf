package org.shoplab.lab.runs;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.shoplab.engine.experiment.CellSummary;
import org.shoplab.engine.experiment.Experiment;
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

    /** One cell of each of many runs, without reading their shops. Takes the cells and gives their summaries by run. */
    public Map<Long, CellSummary> summaries(Map<Long, Integer> cells) {
        Map<Long, CellSummary> summaries = new HashMap<>();
        cells.keySet().stream()
                .collect(Collectors.groupingBy(runId -> requireNonNull(cells.get(runId))))
                .forEach((cell, runIds) -> summaries.putAll(statistics.summaries(runIds, cell)));
        return summaries;
    }

    /** Also for working out the statistics, of which it has those that are saved so far. */
    StoredResults open(long runId, Experiment experiment) {
        return new StoredResults(runId, experiment, outcomes, statistics, preparations);
    }
}
