package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Queues;

/** The due date or the job's earliest finish, whichever is later, and the least of those first (Baker and Bertrand 1982). */
public final class ModifiedDueDate extends DispatchingRule {
    @Override
    double priority(Queues queues, Candidate start) {
        return -Math.max(start.due(), start.now() + start.workLeft());
    }
}
