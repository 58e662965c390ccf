package org.shoplab.lab.runs;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.serializer.JacksonSerializer;
import com.github.kagkarlsson.scheduler.serializer.Serializer;
import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.TaskInstanceId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.shoplab.engine.experiment.Chunk;
import org.shoplab.engine.experiment.Round;

/** Puts work on db-scheduler's queue, inside the caller's transaction: it is queued if and only if that commits. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class RunQueue {
    static final TaskDescriptor<PreparationTask> PREPARATION =
            TaskDescriptor.of("run-preparation", PreparationTask.class);
    static final TaskDescriptor<ChunkTask> CHUNK = TaskDescriptor.of("run-chunk", ChunkTask.class);
    static final TaskDescriptor<SummaryTask> SUMMARY = TaskDescriptor.of("run-summary", SummaryTask.class);
    static final TaskDescriptor<DiscardTask> DISCARD = TaskDescriptor.of("run-discard", DiscardTask.class);
    static final Serializer SERIALIZER = new JacksonSerializer();

    /** A queued piece of a run. These records are stored as JSON. */
    interface RunTask {
        long run();

        /** For the message of a failed run. */
        String describe();
    }

    /** The cell, and the position among the experiment's preparations, count from 0. */
    record PreparationTask(long run, int cell, int position) implements RunTask {
        @Override
        public String describe() {
            return "Preparing the policies of cell " + (cell + 1);
        }
    }

    record ChunkTask(long run, Chunk chunk) implements RunTask {
        @Override
        public String describe() {
            return "Replications %s to %s of cell %s".formatted(chunk.first(), chunk.last(), chunk.cell() + 1);
        }
    }

    /** Ends the round that went up to this many replications. */
    record SummaryTask(long run, int replications) implements RunTask {
        @Override
        public String describe() {
            return "The statistics";
        }
    }

    /** Follows a cancellation or a failure. */
    record DiscardTask(long run) implements RunTask {
        @Override
        public String describe() {
            return "Deleting the partial results";
        }
    }

    /** Tells this process's workers not to wait for their next poll. */
    record WorkQueued() {}

    private final SchedulerClient client;
    private final EntityManager entities;
    private final WorkerRoster workers;
    private final Event<WorkQueued> queued;

    RunQueue(DataSource database, EntityManager entities, WorkerRoster workers, Event<WorkQueued> queued) {
        this.workers = workers;
        this.entities = entities;
        this.queued = queued;
        client = SchedulerClient.Builder.create(database)
                .serializer(SERIALIZER)
                .enablePriority()
                .build();
    }

    /** For a locked run that has nothing in the queue. */
    void addLap(Run run) {
        run.lap = Turn.lap(workers.threads());
        addWork(run, run.lap);
    }

    /** Replaces a locked run's finished task: by several if the lab has gained workers, and by none if it has lost some. */
    void refill(Run run) {
        int left = run.lap - 1;
        run.lap = Math.max(left, Turn.lap(workers.threads()));
        addWork(run, run.lap - left);
    }

    /** The next tasks of a locked run, as far as it has any left: its preparations, and once all of those are done, its round's chunks. */
    private void addWork(Run run, int count) {
        if (run.donePreparations < run.preparations) {
            int from = run.queuedPreparations;
            int inACell = run.preparations / run.roundCells;
            run.queuedPreparations = Math.min(from + count, run.preparations);
            add(
                    run,
                    from,
                    run.queuedPreparations,
                    position -> PREPARATION
                            .instance(run.id + "/preparation/" + position)
                            .data(new PreparationTask(run.id, position / inACell, position % inACell)));
            return;
        }
        Round round = run.round();
        int from = run.queuedChunks;
        run.queuedChunks = Math.max(from, Math.min(from + count, round.chunkCount()));
        add(
                run,
                from,
                run.queuedChunks,
                position -> CHUNK.instance(run.id + "/" + round.first() + "/" + position)
                        .data(new ChunkTask(run.id, round.chunk(position))));
    }

    private <T> void add(Run run, int from, int to, IntFunction<TaskInstance.Builder<T>> task) {
        if (from == to) {
            return;
        }
        IntUnaryOperator priority = position -> Turn.priority(position, run.batchId != null, run.busyMillis);
        Instant now = Instant.now();
        client.scheduleBatch(IntStream.range(from, to)
                .<SchedulableInstance<?>>mapToObj(position -> task.apply(position)
                        .priority(priority.applyAsInt(position))
                        .scheduledTo(now)));
        if (Turn.yields(from, priority.applyAsInt(from))) {
            promoteABatchChunk();
        }
        queued.fire(new WorkQueued());
    }

    /** The one that has waited longest takes its place among the long runs' chunks. */
    private void promoteABatchChunk() {
        entities.createNativeQuery("""
                        update scheduled_tasks set priority = ?1
                        where (task_name, task_instance) = (
                          select task_name, task_instance from scheduled_tasks where priority = ?2 and not picked
                          order by execution_time limit 1 for update skip locked)""")
                .setParameter(1, Turn.LONG_RUN)
                .setParameter(2, Turn.BATCH)
                .executeUpdate();
    }

    void addSummary(Run run) {
        addFirst(SUMMARY.instance(run.id + "/summary/" + run.roundLast).data(new SummaryTask(run.id, run.roundLast)));
    }

    void addDiscard(long run) {
        addFirst(DISCARD.instance(run + "/discard").data(new DiscardTask(run)));
    }

    private <T> void addFirst(TaskInstance.Builder<T> task) {
        client.scheduleIfNotExists(task.priority(Turn.SUMMARY).scheduledTo(Instant.now()));
        queued.fire(new WorkQueued());
    }

    /** Returns how many errors the task has now had, or 0 if it is gone. */
    @Transactional
    int countError(TaskInstanceId task) {
        List<?> counts = entities.createNativeQuery(
                        "update scheduled_tasks set errors = errors + 1 where task_name = ?1 and task_instance = ?2 returning errors")
                .setParameter(1, task.getTaskName())
                .setParameter(2, task.getId())
                .getResultList();
        return counts.isEmpty() ? 0 : ((Number) counts.get(0)).intValue();
    }

    /** Drops what no worker has taken. The client could only cancel tasks one by one. */
    void drop(long run) {
        entities.createNativeQuery(
                        "delete from scheduled_tasks where task_name in ?1 and task_instance like ?2 and not picked")
                .setParameter(1, List.of(PREPARATION.getTaskName(), CHUNK.getTaskName(), SUMMARY.getTaskName()))
                .setParameter(2, run + "/%")
                .executeUpdate();
    }
}
