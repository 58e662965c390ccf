package org.shoplab.lab.runs;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.TaskInstanceId;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import org.shoplab.engine.experiment.Chunk;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Outcomes;
import org.shoplab.engine.policy.Preparation;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.lab.platform.DiskSpace;
import org.shoplab.lab.runs.RunQueue.ChunkTask;
import org.shoplab.lab.runs.RunQueue.RunTask;
import org.shoplab.lab.runs.RunQueue.SummaryTask;

/** What a worker does with each kind of task. */
final class RunTasks {
    private final RunLedger ledger;
    private final TaskHeap heap;
    private final Summariser summariser;
    private final RunWatcher watcher;
    private final Setbacks setbacks;
    private final CrashRecord crashes;
    private final TaskAdmission admission;
    private final LatestCell latestCell = new LatestCell();

    RunTasks(
            RunLedger ledger,
            Summariser summariser,
            RunWatcher watcher,
            Setbacks setbacks,
            CrashRecord crashes,
            DiskSpace disk) {
        this.ledger = ledger;
        heap = new TaskHeap(ledger);
        this.summariser = summariser;
        this.watcher = watcher;
        this.setbacks = setbacks;
        this.crashes = crashes;
        admission = new TaskAdmission(disk::isFull);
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
        heap.begin(task.run(), stop, experiment -> experiment.roughHeapOf(new Chunk(task.cell(), 1, 1)), experiment -> {
            Preparation preparation = experiment.preparations().get(task.position());
            double[] result = preparation.carryOut(experiment.model(task.cell()), stop);
            ledger.savePreparation(task.run(), task.cell(), preparation.key(), result, began);
        });
    }

    private void simulate(ChunkTask task, StopSignal stop) {
        Instant began = Instant.now();
        int cell = task.chunk().cell();
        heap.begin(task.run(), stop, experiment -> experiment.roughHeapOf(task.chunk()), experiment -> {
            List<Outcomes> outcomes =
                    latestCell.of(experiment, cell).run(task.chunk(), ledger.prepared(task.run(), cell), stop);
            ledger.save(task.run(), outcomes, began);
        });
    }

    private void summarise(SummaryTask task, StopSignal stop) {
        heap.begin(task.run(), stop, Experiment::roughHeapOfASummary, experiment -> {
            // Delivered a second time, it may find that the next round has begun.
            if (experiment.replications() == task.replications()) {
                summariser.endRound(task.run(), experiment, stop);
            }
        });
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
                .execute((instance, context) -> attempt(instance, work));
    }

    private <T extends RunTask> CompletionHandler<T> attempt(TaskInstance<T> instance, BiConsumer<T, StopSignal> work) {
        T task = instance.getData();
        try (RunWatcher.Watch watch = watcher.watch(task.run())) {
            if (task instanceof RunQueue.DiscardTask) {
                // It makes room, and needs little memory.
                work.accept(task, watch);
            } else {
                workInTurn(instance, watch, () -> work.accept(task, watch));
            }
            return new CompletionHandler.OnCompleteRemove<>();
        } catch (CancellationException stopped) {
            // Handed back after a shutdown, for the next worker. After a cancellation there is nothing left to do.
            return watcher.shutdown().isRaised() || ledger.isActive(task.run())
                    ? (complete, operations) -> operations.reschedule(complete, Instant.now())
                    : new CompletionHandler.OnCompleteRemove<>();
        }
    }

    private void workInTurn(TaskInstanceId task, StopSignal stop, Runnable work) {
        boolean alone = crashes.mustWorkAlone(task);
        admission.admit(alone, stop, () -> {
            if (alone) {
                crashes.beginAlone(task);
            }
            work.run();
            if (alone) {
                crashes.endAlone(task);
            }
        });
    }
}
