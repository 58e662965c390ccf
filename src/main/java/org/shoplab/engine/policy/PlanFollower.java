package org.shoplab.engine.policy;

import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.Policy;

/** Each machine keeps to its sequence and waits for its next operation: the report's simple recourse. */
record PlanFollower(Plan plan) implements Policy {
    @Override
    public int choose(Floor floor, int machine) {
        int next = plan.nextOn(machine, floor);
        return next != Layout.NONE && floor.isReady(next) ? next : WAIT;
    }
}
