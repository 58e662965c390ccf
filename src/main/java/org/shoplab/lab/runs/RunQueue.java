package org.shoplab.lab.runs;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.serializer.JacksonSerializer;
import com.github.kagkarlsson.scheduler.serializer.Serializer;
import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.shoplab.engine.experiment.Chunk;
import org.shoplab.engine.experiment.Round;

/** Puts work on db-scheduler's queue, inside the caller's transaction: it is queued if and only if that commits. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class RunQueue {
    static final TaskDescriptor<ChunkTask> CHUNK = TaskDescriptor.of("run-chunk", ChunkTask.class);
    static final TaskDescriptor<SummaryTask> SUMMARY = TaskDescriptor.of("run-summary", SummaryTask.class);
    static final Serializer SERIALIZER = new JacksonSerializer();

    /** A queued piece of a run. These records are stored as JSON. */
    interface RunTask {
        long run();

        /** For the message of a failed run. */
        String describe();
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

    /** Tells this process's workers not to wait for their next poll. */
    record WorkQueued() {}

    private final SchedulerClient client;
    private final EntityManager entities;
    private final Event<WorkQueued> queued;

    RunQueue(DataSource database, EntityManager entities, Event<WorkQueued> queued) {
        this.entities = entities;
        this.queued = queued;
        client = SchedulerClient.Builder.create(database)
                .serializer(SERIALIZER)
                .enablePriority()
                .build();
    }

    /** The next chunks of a locked run's round, as far as it has any left. */
    void addChunks(Run run, int count) {
        Round round = run.round();
        int from = run.queuedChunks;
        if (from >= round.chunkCount()) {
            return;
        }
        run.queuedChunks = Math.min(from + count, round.chunkCount());
        IntUnaryOperator priority = position -> Turn.priority(position, run.batchId != null, run.busyMillis);
        Instant now = Instant.now();
        client.scheduleBatch(IntStream.range(from, run.queuedChunks)
                .<SchedulableInstance<?>>mapToObj(
                        position -> CHUNK.instance(run.id + "/" + round.first() + "/" + position)
                                .data(new ChunkTask(run.id, round.chunk(position)))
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
        client.scheduleIfNotExists(SUMMARY.instance(run.id + "/summary/" + run.roundLast)
                .data(new SummaryTask(run.id, run.roundLast))
                .priority(Turn.SUMMARY)
                .scheduledTo(Instant.now()));
        queued.fire(new WorkQueued());
    }

    /** Drops what no worker has taken. The client could only cancel tasks one by one. */
    void drop(long run) {
        entities.createNativeQuery(
                        "delete from scheduled_tasks where task_name in (?1, ?2) and task_instance like ?3 and not picked")
                .setParameter(1, CHUNK.getTaskName())
                .setParameter(2, SUMMARY.getTaskName())
                .setParameter(3, run + "/%")
                .executeUpdate();
    }
}
