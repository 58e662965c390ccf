package org.shoplab.engine.policy;

import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.uncertainty.ShopModel;

/** The job with the least time to spare first (Conway, Maxwell and Miller 1967). */
final class LeastSlack extends DispatchingRule {
    @Override
    double priority(Floor floor, int operation, int job) {
        ShopModel model = floor.model();
        return -(model.due(job) - floor.now() - model.mean(operation) - model.workAfter(operation));
    }
}
