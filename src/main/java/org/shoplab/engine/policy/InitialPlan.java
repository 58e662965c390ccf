package org.shoplab.engine.policy;

import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.rules.ApparentTardinessCost;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.simulation.Simulator;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.ShopModel;

/** The plan that a planning policy starts from unless it is given another: what ATC does when every duration is its mean. */
public final class InitialPlan {
    private InitialPlan() {}

    public static Schedule schedule(ShopModel model, StopSignal stop) {
        Policy atc = new ApparentTardinessCost(model, ApparentTardinessCost.Tuning.USUAL);
        return new Simulator(model, stop).run(atc, model.meanDurations());
    }

    public static Plan of(ShopModel model) {
        return Plan.of(schedule(model, StopSignal.NEVER));
    }
}
