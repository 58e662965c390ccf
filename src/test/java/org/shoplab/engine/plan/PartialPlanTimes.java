package org.shoplab.engine.plan;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.shoplab.engine.policy.InitialPlan;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.testing.Fixtures;

/** One plan of the example plant, built up and taken down by branch and bound's own loop. */
@State(Scope.Thread)
public class PartialPlanTimes {
    private final Schedule schedule = InitialPlan.schedule(
            new ShopModel(Fixtures.shop(Fixtures.REPORT_PLANT), Conditions.DEFAULT), StopSignal.NEVER);
    private final PartialPlan partial = new PartialPlan(schedule.model());

    @Benchmark
    public void wholePlan() {
        for (int position = 0; position < schedule.choiceCount(); position++) {
            partial.add(schedule.startedAt(position), schedule.machine(schedule.startedAt(position)));
        }
        for (int position = 0; position < schedule.choiceCount(); position++) {
            partial.removeLast();
        }
    }
}
