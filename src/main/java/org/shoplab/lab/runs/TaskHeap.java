package org.shoplab.lab.runs;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.lab.memory.HeapBudget;
import org.shoplab.lab.memory.HeapShare;

/** Lets a task wait until the heap has room for it, so that the number of threads need not suit the largest shop. */
final class TaskHeap {
    /** Between two looks at the signal to stop. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final RunLedger ledger;

    TaskHeap(RunLedger ledger) {
        this.ledger = ledger;
    }

    /** Begins the run unless it has ended, and does the work, which needs so many bytes beside its shop. */
    void begin(long runId, StopSignal stop, ToLongFunction<Experiment> bytes, Consumer<Experiment> work) {
        try (HeapShare share = HeapBudget.OF_THIS_PROCESS.forTask()) {
            long ofTheShop = ledger.footprint(runId)
                    .map(shop -> shop.held() + shop.working())
                    .orElse(0L);
            await(share, ofTheShop, stop);
            ledger.begin(runId).ifPresent(experiment -> {
                await(share, ofTheShop + bytes.applyAsLong(experiment), stop);
                work.accept(experiment);
            });
        }
    }

    private static void await(HeapShare share, long bytes, StopSignal stop) {
        while (!share.growTo(bytes, PATIENCE)) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("The worker was interrupted.");
            }
            stop.throwIfRaised();
        }
    }
}
