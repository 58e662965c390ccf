package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.uncertainty.ShopModel;

/** The due date or the job's earliest finish, whichever is later, and the least of those first (Baker and Bertrand 1982). */
public final class ModifiedDueDate extends DispatchingRule {
    @Override
    double priority(Floor floor, int operation, int job) {
        ShopModel model = floor.model();
        return -Math.max(model.due(job), floor.now() + model.workFrom(operation));
    }
}
