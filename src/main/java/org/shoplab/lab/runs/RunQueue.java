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
import java.util.List;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.shoplab.engine.experiment.Chunk;

/** Puts work on db-scheduler's queue, inside the caller's transaction: it is queued if and only if that commits. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class RunQueue {
    static final TaskDescriptor<ChunkTask> CHUNK = TaskDescriptor.of("run-chunk", ChunkTask.class);
    static final TaskDescriptor<SummaryTask> SUMMARY = TaskDescriptor.of("run-summary", SummaryTask.class);
    static final Serializer SERIALIZER = new JacksonSerializer();

    private static final int TOP_PRIORITY = Short.MAX_VALUE;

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

    record SummaryTask(long run) implements RunTask {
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

    /** A chunk's priority falls with its position, so a short run overtakes what is left of a long one. */
    void addChunks(long run, List<Chunk> chunks) {
        Instant now = Instant.now();
        client.scheduleBatch(IntStream.range(0, chunks.size())
                .<SchedulableInstance<?>>mapToObj(position -> CHUNK.instance(run + "/" + position)
                        .data(new ChunkTask(run, chunks.get(position)))
                        .priority(Math.max(0, TOP_PRIORITY - 1 - position))
                        .scheduledTo(now)));
        queued.fire(new WorkQueued());
    }

    void addSummary(long run) {
        client.scheduleIfNotExists(SUMMARY.instance(run + "/summary")
                .data(new SummaryTask(run))
                .priority(TOP_PRIORITY)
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
