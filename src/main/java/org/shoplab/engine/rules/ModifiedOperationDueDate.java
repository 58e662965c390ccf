package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Queues;
import org.shoplab.engine.uncertainty.ShopModel;

/** The operation's due date or its earliest finish, whichever is later, and the least of those first (Baker and Kanet 1983). */
public final class ModifiedOperationDueDate extends DispatchingRule {
    @Override
    double priority(Queues queues, int operation, int job) {
        ShopModel model = queues.model();
        return -Math.max(model.operationDue(operation), queues.now() + model.mean(operation));
    }
}
