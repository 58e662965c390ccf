package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.uncertainty.ShopModel;

/** The operation's due date or its earliest finish, whichever is later, and the least of those first (Baker and Kanet 1983). */
public final class ModifiedOperationDueDate extends DispatchingRule {
    @Override
    double priority(Floor floor, int operation, int job) {
        ShopModel model = floor.model();
        return -Math.max(model.operationDue(operation), floor.now() + model.mean(operation));
    }
}
