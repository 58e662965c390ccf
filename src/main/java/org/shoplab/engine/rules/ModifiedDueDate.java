package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Queues;
import org.shoplab.engine.uncertainty.ShopModel;

/** The due date or the job's earliest finish, whichever is later, and the least of those first (Baker and Bertrand 1982). */
public final class ModifiedDueDate extends DispatchingRule {
    @Override
    double priority(Queues queues, int operation, int job) {
        ShopModel model = queues.model();
        return -Math.max(model.due(job), queues.now() + model.workFrom(operation));
    }
}
