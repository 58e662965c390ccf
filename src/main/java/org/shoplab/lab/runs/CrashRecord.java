package org.shoplab.lab.runs;

import com.github.kagkarlsson.scheduler.task.Execution;
import com.github.kagkarlsson.scheduler.task.TaskInstanceId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import jakarta.transaction.Transactional;

/**
 * Which processes have died while they had a task. Any of a process's tasks may have killed it, so one that has been at two
 * deaths makes its next try alone, and only a death during that try is held against it.
 */
@ApplicationScoped
@Transactional
class CrashRecord {
    static final int MOST_CRASHES = 3;

    private static final String THE_TASK = " where task_name = :name and task_instance = :id";
    private static final String IS_SUSPECT = " and cardinality(lost_workers) >= " + (MOST_CRASHES - 1);

    private final EntityManager entities;

    CrashRecord(EntityManager entities) {
        this.entities = entities;
    }

    boolean mustWorkAlone(TaskInstanceId task) {
        return !about(task, "select 1 from scheduled_tasks" + THE_TASK + IS_SUSPECT)
                .getResultList()
                .isEmpty();
    }

    void beginAlone(TaskInstanceId task) {
        about(task, "update scheduled_tasks set alone_in = picked_by" + THE_TASK)
                .executeUpdate();
    }

    /** Before other tasks are let in, one of which may kill the process while this one is still in the queue. */
    void endAlone(TaskInstanceId task) {
        about(task, "update scheduled_tasks set alone_in = null" + THE_TASK).executeUpdate();
    }

    /** Notes that the task's worker has vanished, and says whether that was its last chance. It may be repeated. */
    boolean recordLoss(Execution task) {
        String isStillLost = " and version = :version";
        if (!about(
                        task,
                        "select 1 from scheduled_tasks" + THE_TASK + isStillLost + IS_SUSPECT
                                + " and alone_in = picked_by")
                .setParameter("version", task.version)
                .getResultList()
                .isEmpty()) {
            return true;
        }
        about(
                        task,
                        "update scheduled_tasks set lost_workers = array_append(lost_workers, picked_by)" + THE_TASK
                                + isStillLost + " and picked_by <> all (lost_workers)")
                .setParameter("version", task.version)
                .executeUpdate();
        return false;
    }

    /** A worker that only lost touch with the database has not died. */
    void recordAlive(String worker) {
        entities.createNativeQuery(
                        "update scheduled_tasks set lost_workers = array_remove(lost_workers, cast(?1 as text))"
                                + " where lost_workers <> '{}' and cast(?1 as text) = any (lost_workers)")
                .setParameter(1, worker)
                .executeUpdate();
    }

    private Query about(TaskInstanceId task, String sql) {
        return entities.createNativeQuery(sql)
                .setParameter("name", task.getTaskName())
                .setParameter("id", task.getId());
    }
}
