package org.shoplab.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.testing.Policies;
import org.shoplab.testing.Shops;

/** Branch and bound times a growing plan in a loop of its own, for speed. It must agree with the kernel. */
class PartialPlanTest {
    @Property(seed = "1", tries = 300)
    void eachOperationStartsWhenTheKernelWouldStartIt(@ForAll long seed) {
        ShopModel model = Shops.randomModel(seed);
        Schedule played = Policies.play("random", model, model.meanDurations());
        PartialPlan partial = new PartialPlan(model);

        for (int position = 0; position < played.choiceCount(); position++) {
            int operation = played.startedAt(position);
            assertThat(partial.start(operation, played.machine(operation)))
                    .isCloseTo(played.start(operation), within(1e-6));
            partial.add(operation, played.machine(operation));
        }
        for (int job = 0; job < model.layout().jobCount(); job++) {
            assertThat(partial.atLeast(job, Bound.BEST_CASE)).isCloseTo(played.tardiness(job), within(1e-6));
        }
    }
}
