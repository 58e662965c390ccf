package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Queues;

/** The operation's due date or its earliest finish, whichever is later, and the least of those first (Baker and Kanet 1983). */
public final class ModifiedOperationDueDate extends DispatchingRule {
    @Override
    double priority(Queues queues, Candidate start) {
        return -Math.max(start.operationDue(), start.now() + start.length());
    }
}
