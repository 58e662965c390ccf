package org.shoplab.lab.runs;

import jakarta.ws.rs.core.Response.Status;
import org.shoplab.lab.access.Refusal;

/**
 * The bulk of a finished run: each replication's choices, completions and group tallies. Without it, a run still has
 * its statistics, each job's risk, and the measures of every replication.
 */
public final class ReplicationDetail {
    private ReplicationDetail() {}

    /** Takes a locked run, in the caller's transaction, so that a reader finds all of its detail or none. */
    public static void drop(Run run) {
        StoredOutcomes.update("choices = null, completions = null, groupTally = null where runId = ?1", run.id);
    }

    /** The answer to a request that needs it. */
    public static Refusal gone(long runId) {
        return new Refusal(
                Status.GONE,
                ("Run %s's batch has dropped the detail of its replications to save space, and this needs it. The run's page"
                                + " still has its figures. To get the detail back, press Run again there, and run it as it was.")
                        .formatted(runId));
    }
}
