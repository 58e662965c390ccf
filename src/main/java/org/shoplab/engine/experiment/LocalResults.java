package org.shoplab.engine.experiment;

import java.nio.DoubleBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.shoplab.engine.policy.Preparation;

/** Runs an experiment in this process and keeps its results in memory. */
public final class LocalResults implements Results {
    private final boolean keepsOutcomes;
    private final List<CellSummary> summaries = new ArrayList<>();

    /** For each cell, its chunks; and for each of those, its policies. */
    private final List<List<List<Outcomes>>> chunksByCell = new ArrayList<>();

    /** For each cell, its preparations by key. */
    private final List<Map<String, Future<double[]>>> preparations = new ArrayList<>();

    private Experiment experiment;
    private boolean missedPrecision;

    private LocalResults(Experiment experiment, boolean keepsOutcomes) {
        this.experiment = experiment;
        this.keepsOutcomes = keepsOutcomes;
        experiment.cells().forEach(cell -> chunksByCell.add(new ArrayList<>()));
    }

    /**
     * Runs every round.
     *
     * @param cutter cuts the experiment's present round into chunks
     * @param keepsOutcomes false to keep only the measures, which saves most of the memory
     * @param progress hears how many replications each chunk had as it is taken in
     */
    public static LocalResults run(
            Experiment experiment,
            Function<Experiment, Round> cutter,
            int threads,
            boolean keepsOutcomes,
            IntConsumer progress) {
        LocalResults results = new LocalResults(experiment, keepsOutcomes);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            results.prepare(pool);
            do {
                results.play(cutter.apply(results.experiment), pool, progress);
            } while (results.goesOn());
        } finally {
            pool.shutdownNow();
        }
        results.summariseUpTo(experiment.cells().size());
        return results;
    }

    /** They go ahead of every chunk, so a chunk only ever waits for one that is under way. */
    private void prepare(ExecutorService pool) {
        Experiment preparing = experiment;
        for (int index = 0; index < preparing.cells().size(); index++) {
            int cell = index;
            preparations.add(preparing.preparations().stream()
                    .collect(Collectors.toMap(
                            Preparation::key,
                            preparation ->
                                    pool.submit(() -> preparation.carryOut(preparing.model(cell), pool::isShutdown)))));
        }
    }

    private void play(Round round, ExecutorService pool, IntConsumer progress) {
        Experiment playing = experiment;
        Deque<Future<List<Outcomes>>> pending = new ArrayDeque<>();
        Map<Integer, FutureTask<Cell>> cells = new HashMap<>();
        for (Chunk chunk : round.chunks()) {
            // Built once, by the first of its chunks to run: on a large shop that costs as much as twenty replications.
            FutureTask<Cell> cell =
                    cells.computeIfAbsent(chunk.cell(), index -> new FutureTask<>(() -> playing.cell(index)));
            pending.add(pool.submit(() -> {
                cell.run();
                List<Outcomes> outcomes = await(cell).run(chunk, prepared(chunk.cell()), pool::isShutdown);
                return keepsOutcomes
                        ? outcomes
                        : outcomes.stream().map(Outcomes::measuresOnly).toList();
            }));
        }
        // Each cell then goes with its last chunk.
        cells.clear();
        for (Chunk chunk : round.chunks()) {
            chunksByCell.get(chunk.cell()).add(await(pending.remove()));
            progress.accept(chunk.count());
            if (!needsItsSamples()) {
                summariseUpTo(chunk.cell());
            }
        }
    }

    /** A cell's samples outlive its summary only if something will compare it with another, or add to it. */
    private boolean needsItsSamples() {
        return keepsOutcomes
                || experiment.scenario().precision() != null
                || experiment.scenario().conditions().axes().stream().anyMatch(Axis::changesThePlant);
    }

    private boolean goesOn() {
        Experiment.Outlook outlook = Experiment.outlookOf(this);
        missedPrecision = outlook.missesPrecision();
        outlook.nextRound().ifPresent(next -> experiment = next);
        return outlook.nextRound().isPresent();
    }

    private static <T> T await(Future<T> work) {
        try {
            return work.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The simulation was interrupted.");
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        }
    }

    private void summariseUpTo(int cells) {
        for (int cell = summaries.size(); cell < cells; cell++) {
            summaries.add(CellSummary.of(measure -> samples(summaries.size(), measure)));
            if (!needsItsSamples()) {
                chunksByCell.get(cell).clear();
            }
        }
    }

    /** Whether it stopped at its cap with an interval still too wide. */
    public boolean missedPrecision() {
        return missedPrecision;
    }

    @Override
    public Experiment experiment() {
        return experiment;
    }

    @Override
    public Map<String, double[]> prepared(int cell) {
        return preparations.get(cell).entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> await(entry.getValue())));
    }

    @Override
    public CellSummary summary(int cell) {
        return summaries.get(cell);
    }

    @Override
    public List<Outcomes> outcomes(int cell, int policy) {
        return chunksByCell.get(cell).stream().map(chunk -> chunk.get(policy)).toList();
    }

    @Override
    public double[] sample(int cell, int policy, Measure measure) {
        return outcomes(cell, policy).stream()
                .flatMapToDouble(chunk -> Arrays.stream(chunk.values(measure)))
                .toArray();
    }

    @Override
    public List<double[]> clockCompletions(int cell, int policy, int firstJob, int jobs) {
        return Outcomes.byJob(
                outcomes(cell, policy).stream()
                        .map(outcomes -> DoubleBuffer.wrap(
                                outcomes.completions(),
                                firstJob * outcomes.chunk().count(),
                                jobs * outcomes.chunk().count()))
                        .toList(),
                jobs);
    }

    @Override
    public Breakdown breakdown(int cell, int policy) {
        return Breakdown.of(
                this,
                cell,
                policy,
                outcomes(cell, policy).stream().map(Outcomes::groupTally).toList());
    }
}
