package org.shoplab.engine.experiment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.shoplab.engine.simulation.StopSignal;

/** Runs an experiment in this process and keeps its results in memory. */
public final class LocalResults implements Results {
    private final Experiment experiment;
    private final List<CellSummary> summaries = new ArrayList<>();
    private final List<List<List<Outcomes>>> chunksByCell = new ArrayList<>();

    private LocalResults(Experiment experiment) {
        this.experiment = experiment;
    }

    /**
     * Runs the chunks, which must cover the experiment in order.
     *
     * @param keepsOutcomes false to keep only the summaries, which saves most of the memory
     * @param progress hears how many replications each chunk had as it is taken in
     */
    public static LocalResults run(
            Experiment experiment, List<Chunk> chunks, int threads, boolean keepsOutcomes, IntConsumer progress) {
        LocalResults results = new LocalResults(experiment);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        StopSignal stop = pool::isShutdown;
        try {
            Deque<Future<List<Outcomes>>> pending = new ArrayDeque<>();
            for (Chunk chunk : chunks) {
                pending.add(pool.submit(() -> {
                    List<Outcomes> outcomes = experiment.cell(chunk.cell()).run(chunk, stop);
                    return keepsOutcomes
                            ? outcomes
                            : outcomes.stream().map(Outcomes::withoutChoices).toList();
                }));
            }
            List<List<Outcomes>> cell = new ArrayList<>();
            for (Chunk chunk : chunks) {
                cell.add(await(pending.remove()));
                progress.accept(chunk.count());
                if (chunk.last() == experiment.scenario().replications()) {
                    results.addCell(cell, keepsOutcomes);
                    cell = new ArrayList<>();
                }
            }
        } finally {
            pool.shutdownNow();
        }
        return results;
    }

    private static List<Outcomes> await(Future<List<Outcomes>> chunk) {
        try {
            return chunk.get();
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

    private void addCell(List<List<Outcomes>> chunks, boolean keepsOutcomes) {
        int policies = experiment.scenario().policies().size();
        summaries.add(CellSummary.of(measure -> IntStream.range(0, policies)
                .mapToObj(policy -> chunks.stream()
                        .flatMapToDouble(
                                chunk -> Arrays.stream(chunk.get(policy).values(measure)))
                        .toArray())
                .toList()));
        if (keepsOutcomes) {
            chunksByCell.add(chunks);
        }
    }

    @Override
    public Experiment experiment() {
        return experiment;
    }

    @Override
    public CellSummary summary(int cell) {
        return summaries.get(cell);
    }

    @Override
    public List<Outcomes> outcomes(int cell, int policy) {
        return chunksByCell.get(cell).stream().map(chunk -> chunk.get(policy)).toList();
    }
}
