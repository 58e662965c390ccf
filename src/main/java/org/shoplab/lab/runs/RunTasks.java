package org.shoplab.lab.runs;

import static java.util.Objects.requireNonNullElse;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import org.shoplab.engine.policy.Preparation;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.lab.runs.RunQueue.ChunkTask;
import org.shoplab.lab.runs.RunQueue.RunTask;
import org.shoplab.lab.runs.RunQueue.SummaryTask;

/** What a worker does with each kind of task, and what happens when that is stopped or fails. */
final class RunTasks {
    private static final int MOST_ATTEMPTS = 3;
    private static final Duration RETRY_DELAY = Duration.ofSeconds(2);

    private final RunLedger ledger;
    private final Summariser summariser;
    private final RunWatcher watcher;

    RunTasks(RunLedger ledger, Summariser summariser, RunWatcher watcher) {
        this.ledger = ledger;
        this.summariser = summariser;
        this.watcher = watcher;
    }

    List<Task<?>> all() {
        return List.of(
                task(RunQueue.PREPARATION, this::prepare),
                task(RunQueue.CHUNK, this::simulate),
                task(RunQueue.SUMMARY, this::summarise));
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

    private <T extends RunTask> Task<T> task(TaskDescriptor<T> descriptor, BiConsumer<T, StopSignal> work) {
        return Tasks.custom(descriptor)
                .onDeadExecutionRevive()
                .onFailure(this::retryOrFail)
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

    /** The run is marked before the task is removed, so that a crash between the two leaves nothing hanging. */
    private <T> void retryOrFail(ExecutionComplete failure, ExecutionOperations<T> operations) {
        if (failure.getExecution().consecutiveFailures + 1 < MOST_ATTEMPTS) {
            operations.reschedule(failure, Instant.now().plus(RETRY_DELAY));
            return;
        }
        RunTask task = (RunTask) failure.getExecution().taskInstance.getData();
        String cause = failure.getCause().map(RunTasks::reason).orElse("no cause was recorded.");
        ledger.fail(task.run(), "%s failed %s times: %s".formatted(task.describe(), MOST_ATTEMPTS, cause));
        operations.remove();
    }

    private static String reason(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "the worker ran out of memory. Raise -Xmx in JAVA_OPTS, or lower SHOPLAB_WORKERS.";
        }
        return requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName());
    }
}
