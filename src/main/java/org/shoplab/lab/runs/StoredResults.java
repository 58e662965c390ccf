package org.shoplab.lab.runs;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Breakdown;
import org.shoplab.engine.experiment.CellSummary;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Outcomes;
import org.shoplab.engine.experiment.Results;

/** A finished run's results. The replications stay in the database until they are asked for. */
public final class StoredResults implements Results {
    private final long runId;
    private final Experiment experiment;
    private final OutcomeStore store;
    private final StatisticsStore statistics;
    private final PreparationStore preparations;
    private @Nullable List<CellSummary> summaries;

    StoredResults(
            long runId,
            Experiment experiment,
            OutcomeStore store,
            StatisticsStore statistics,
            PreparationStore preparations) {
        this.preparations = preparations;
        this.statistics = statistics;
        this.runId = runId;
        this.experiment = experiment;
        this.store = store;
    }

    @Override
    public Experiment experiment() {
        return experiment;
    }

    @Override
    public CellSummary summary(int cell) {
        if (summaries == null) {
            summaries = statistics.summaries(runId);
        }
        return summaries.get(cell);
    }

    @Override
    public Iterable<Outcomes> outcomes(int cell, int policy) {
        return () -> new Iterator<>() {
            private int replication = 1;

            @Override
            public boolean hasNext() {
                return replication <= experiment.replications();
            }

            @Override
            public Outcomes next() {
                Outcomes outcomes = outcomes(cell, policy, replication);
                replication = outcomes.chunk().last() + 1;
                return outcomes;
            }
        };
    }

    @Override
    public List<double[]> completions(int cell, int policy, int firstJob, int jobs) {
        return store.completions(runId, cell, policy, firstJob, jobs);
    }

    @Override
    public Breakdown breakdown(int cell, int policy) {
        return statistics.breakdown(runId, cell, policy);
    }

    @Override
    public Map<String, double[]> prepared(int cell) {
        return preparations.of(runId, cell);
    }

    @Override
    public List<double[]> samples(int cell, Measure measure) {
        return store.samples(runId, cell, experiment.scenario().policies().size(), measure);
    }

    /** The policy's chunk that holds this replication. */
    public Outcomes outcomes(int cell, int policy, int replication) {
        return store.outcomes(runId, cell, policy, replication);
    }
}
