package org.shoplab.lab.runs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.comparison.Matchup;
import org.shoplab.engine.experiment.Axis;
import org.shoplab.engine.experiment.Breakdown;
import org.shoplab.engine.experiment.CellSummary;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Outcomes;
import org.shoplab.engine.experiment.Results;
import org.shoplab.formats.results.CellNames;
import org.shoplab.formats.results.WhatIf;

/** A finished run's results. The replications stay in the database until they are asked for. */
public final class StoredResults implements Results {
    private final long runId;
    private final Experiment experiment;
    private final OutcomeStore store;
    private final StatisticsStore statistics;
    private final PreparationStore preparations;
    private @Nullable List<CellSummary> summaries;

    /** Without summaries, it reads the stored ones when they are first asked for. */
    StoredResults(
            long runId,
            Experiment experiment,
            @Nullable List<CellSummary> summaries,
            OutcomeStore store,
            StatisticsStore statistics,
            PreparationStore preparations) {
        this.preparations = preparations;
        this.statistics = statistics;
        this.runId = runId;
        this.experiment = experiment;
        this.store = store;
        this.summaries = summaries;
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
    public List<double[]> clockCompletions(int cell, int policy, int firstJob, int jobs) {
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
    public double[] sample(int cell, int policy, Measure measure) {
        return store.sample(runId, cell, policy, measure);
    }

    /** Each policy's values in some consecutive replications, from a position that counts from 0. It reads only their chunks. */
    public List<double[]> samples(int cell, Measure measure, int from, int to) {
        return store.samples(runId, cell, measure, from, to);
    }

    /** Takes the next cell's summary, while they are being worked out. */
    void summarised(CellSummary summary) {
        requireNonNull(summaries).add(summary);
    }

    public Digest digest(int cell, Measure measure) {
        return digestAmong(statistics.digests(runId, List.of(cell), measure), cell, measure);
    }

    /** The cells along a swept condition, from the changes that are stored. */
    public WhatIf whatIf(Axis axis, int cell, Measure measure) {
        Map<Integer, Digest> stored = statistics.digests(runId, axis.through(cell), measure);
        Matchup matchup = Matchup.along(
                axis,
                this,
                cell,
                measure,
                (baseline, side, pairs) -> requireNonNull(
                        digestAmong(stored, side.cell(), measure).changes().get(baseline.cell())));
        return new WhatIf(axis, matchup, CellNames.along(axis));
    }

    /** A run that is older than digests has none stored. */
    private Digest digestAmong(Map<Integer, Digest> stored, int cell, Measure measure) {
        return requireNonNullElseGet(stored.get(cell), () -> Digest.of(this, cell, measure));
    }

    /** The policy's chunk that holds this replication. */
    public Outcomes outcomes(int cell, int policy, int replication) {
        return store.outcomes(runId, cell, policy, replication);
    }
}
