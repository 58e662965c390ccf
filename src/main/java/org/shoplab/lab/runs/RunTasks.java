package org.shoplab.lab.runs;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import org.shoplab.engine.policy.Preparation;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.lab.runs.RunQueue.ChunkTask;
import org.shoplab.lab.runs.RunQueue.RunTask;
import org.shoplab.lab.runs.RunQueue.SummaryTask;

/** What a worker does with each kind of task. */
final class RunTasks {

    private final RunLedger ledger;
    private final Summariser summariser;
    private final RunWatcher watcher;

    private final Setbacks setbacks;

    RunTasks(RunLedger ledger, Summariser summariser, RunWatcher watcher, Setbacks setbacks) {
        this.setbacks = setbacks;
        this.ledger = ledger;
        this.summariser = summariser;
        this.watcher = watcher;
    }

    List<Task<?>> all() {
        return List.of(
                task(RunQueue.PREPARATION, this::prepare),
                task(RunQueue.CHUNK, this::simulate),
                task(RunQueue.SUMMARY, this::summarise),
                task(RunQueue.DISCARD, (task, ended) -> discard(task)));
    }

    private void prepare(RunQueue.PreparationTask task, StopSignal stop) {
        Instant began = Instant.now();
        ledger.begin(task.run()).ifPresent(experiment -> {
            Preparation preparation = experiment.preparations().get(task.position());
            double[] result = preparation.carryOut(experiment.model(task.cell()), stop);
            ledger.savePreparation(task.run(), task.cell(), preparation.key(), result, began);
        });
    }

    private void simulate(ChunkTask task, StopSignal stop) {
        Instant began = Instant.now();
        int cell = task.chunk().cell();
        ledger.begin(task.run())
                .map(experiment -> experiment.cell(cell).run(task.chunk(), ledger.prepared(task.run(), cell), stop))
                .ifPresent(outcomes -> ledger.save(task.run(), outcomes, began));
    }

    private void summarise(SummaryTask task, StopSignal stop) {
        ledger.begin(task.run())
                // Delivered a second time, it may find that the next round has begun.
                .filter(experiment -> experiment.replications() == task.replications())
                .ifPresent(experiment -> summariser.endRound(task.run(), experiment, stop));
    }

    private void discard(RunQueue.DiscardTask task) {
        while (ledger.discardSome(task.run())) {
            watcher.shutdown().throwIfRaised();
        }
    }

    private <T extends RunTask> Task<T> task(TaskDescriptor<T> descriptor, BiConsumer<T, StopSignal> work) {
        return Tasks.custom(descriptor)
                .onDeadExecution(setbacks::lost)
                .onFailure(setbacks::failed)
                .execute((instance, context) -> attempt(instance.getData(), work));
    }

    private <T extends RunTask> CompletionHandler<T> attempt(T task, BiConsumer<T, StopSignal> work) {
        try (RunWatcher.Watch watch = watcher.watch(task.run())) {
            work.accept(task, watch);
            return new CompletionHandler.OnCompleteRemove<>();
        } catch (CancellationException stopped) {
            // Handed back: after a shutdown the next worker takes it up, and after a cancellation finds nothing to do.
            return (complete, operations) -> operations.reschedule(complete, Instant.now());
        }
    }
}
