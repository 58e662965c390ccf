package org.shoplab.lab.runs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import jakarta.ws.rs.NotFoundException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.comparison.Matchup;
import org.shoplab.engine.experiment.Axis;
import org.shoplab.engine.experiment.Breakdown;
import org.shoplab.engine.experiment.CellSummary;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Outcomes;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.experiment.Sweep;
import org.shoplab.engine.lists.RecentlyUsed;
import org.shoplab.engine.statistics.Standing;
import org.shoplab.formats.results.CellNames;
import org.shoplab.formats.results.WhatIf;
import org.shoplab.lab.memory.RequestHeap;

/** A finished run's results. They stay in the database until they are asked for, and only a few are kept. An instance serves one thread. */
public final class StoredResults implements Results {
    private static final long MOST_BYTES_OF_SUMMARIES = 4 << 20;
    private static final int FEWEST_SUMMARIES = 4;
    private static final int DIGESTS_AT_ONCE = 50;

    /** Up to this many values, all policies' samples are read together, which saves a query for each. */
    private static final int MOST_VALUES_TOGETHER = 32_000;

    private static final int MOST_SAMPLE_SETS = 16;

    private record OfCell(int cell, Measure measure) {}

    private final long runId;
    private final Experiment experiment;
    private final OutcomeStore store;
    private final StatisticsStore statistics;
    private final PreparationStore preparations;
    private final RecentlyUsed<Integer, CellSummary> summaries;
    private final RecentlyUsed<OfCell, List<double[]>> smallSamples = new RecentlyUsed<>(MOST_SAMPLE_SETS);
    private final Map<OfCell, Standing> standings = new HashMap<>();

    /** Set in one that keeps every cell's summary, but of this measure alone. */
    private final @Nullable Measure onlyMeasure;

    StoredResults(
            long runId,
            Experiment experiment,
            OutcomeStore store,
            StatisticsStore statistics,
            PreparationStore preparations) {
        this(runId, experiment, null, store, statistics, preparations);
    }

    private StoredResults(
            long runId,
            Experiment experiment,
            @Nullable Measure onlyMeasure,
            OutcomeStore store,
            StatisticsStore statistics,
            PreparationStore preparations) {
        this.preparations = preparations;
        this.statistics = statistics;
        this.runId = runId;
        this.experiment = experiment;
        this.store = store;
        this.onlyMeasure = onlyMeasure;
        long fitting = MOST_BYTES_OF_SUMMARIES / (Measure.values().length * bytesOfAComparison());
        summaries =
                new RecentlyUsed<>(onlyMeasure == null ? (int) Math.max(FEWEST_SUMMARIES, fitting) : Sweep.MOST_CELLS);
    }

    /** In the heap: each policy's percentiles, and each pair's difference. */
    private long bytesOfAComparison() {
        long policies = experiment.scenario().policies().size();
        return 2200 * policies + 50 * policies * policies;
    }

    @Override
    public Experiment experiment() {
        return experiment;
    }

    @Override
    public CellSummary summary(int cell) {
        return summaries.get(
                cell,
                () -> onlyMeasure == null
                        ? statistics.summary(runId, cell)
                        : new CellSummary(Map.of(
                                onlyMeasure,
                                statistics.comparison(runId, cell, onlyMeasure).orElseThrow(NotFoundException::new))));
    }

    /** Whoever asks for one goes on to the next, so it reads several. */
    @Override
    public Standing standing(int cell, Measure measure) {
        if (!standings.containsKey(new OfCell(cell, measure))) {
            List<Integer> cells = IntStream.range(cell, experiment.cells().size())
                    .limit(DIGESTS_AT_ONCE)
                    .boxed()
                    .toList();
            Map<Integer, Digest> stored = statistics.digests(runId, cells, measure);
            cells.forEach(each -> standings.computeIfAbsent(
                    new OfCell(each, measure),
                    key -> Optional.ofNullable(stored.get(each))
                            .map(Digest::standing)
                            .orElseGet(() -> Results.super.standing(each, measure))));
        }
        return requireNonNull(standings.get(new OfCell(cell, measure)));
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
        int replications = experiment.replications();
        if ((long) replications * experiment.scenario().policies().size() > MOST_VALUES_TOGETHER) {
            return store.sample(runId, cell, policy, measure);
        }
        return smallSamples
                .get(new OfCell(cell, measure), () -> samples(cell, measure, 0, replications))
                .get(policy)
                .clone();
    }

    /** Each policy's values in some consecutive replications, from a position that counts from 0. It reads only their chunks. */
    public List<double[]> samples(int cell, Measure measure, int from, int to) {
        return store.samples(runId, cell, measure, from, to);
    }

    /** False once its batch has dropped the {@link ReplicationDetail}. */
    public boolean hasDetail() {
        return store.hasDetail(runId);
    }

    /** For an answer that is streamed, and so cannot be refused once it has begun. */
    public void checkHasDetail() {
        if (!hasDetail()) {
            throw ReplicationDetail.gone(runId);
        }
    }

    public Digest digest(int cell, Measure measure) {
        return digestAmong(statistics.digests(runId, List.of(cell), measure), cell, measure);
    }

    /** The cells along a swept condition, from the changes that are stored. */
    public WhatIf whatIf(Axis axis, int cell, Measure measure) {
        RequestHeap.reserve(Map.of("a sweep", axis.values().size() * bytesOfAComparison() * 3 / 2));
        Map<Integer, Digest> stored = statistics.digests(runId, axis.through(cell), measure);
        Matchup matchup = Matchup.along(
                axis,
                new StoredResults(runId, experiment, measure, store, statistics, preparations),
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
