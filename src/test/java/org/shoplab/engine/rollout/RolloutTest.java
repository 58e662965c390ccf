package org.shoplab.engine.rollout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.Futures;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Policies;

class RolloutTest {
    /** Ranks by due date, and so impatient that it never waits: the rule edd. */
    private static Priorities likeEdd(ShopModel model) {
        double[] rank = IntStream.range(0, model.layout().operationCount())
                .mapToDouble(operation -> model.due(model.layout().jobOf(operation)))
                .toArray();
        return new Priorities(rank, new double[rank.length], 0, 1e12);
    }

    @Test
    void aRolloutEndsAsTheSimulatorDoes() {
        Shop plant = Fixtures.shop(Fixtures.REPORT_PLANT);
        // Ties in due dates or in times are broken differently, so there are none.
        List<Job> jobs = IntStream.range(0, plant.jobs().size())
                .mapToObj(job -> new Job(
                        "J" + job,
                        7.3 * job,
                        500.0 - job,
                        1 + job % 3,
                        plant.jobs().get(job).operations()))
                .toList();
        ShopModel model =
                new ShopModel(new Shop("Plant", null, plant.groups(), jobs), Conditions.DEFAULT.with(Factor.CV, 0.3));
        Rollout rollout = new Rollout(new Situation(model, 50), likeEdd(model));

        for (int future = 0; future < 50; future++) {
            double simulated = Policies.play("edd", model, new Futures(model).durations(future))
                    .weightedTardiness();
            assertThat(rollout.play(future, Rollout.AS_BASE))
                    .isPositive()
                    .isCloseTo(simulated, withinPercentage(0.001));
        }
    }

    @Test
    void prioritiesAreStoredWhole() {
        double[] numbers = {0.5, 6, 1, 2, 3, 10, 20, 30};
        Priorities read = Priorities.of(numbers);
        assertThat(read.urgentFrom).containsExactly(10, 20, 30);
        assertThat(read.toNumbers()).isEqualTo(numbers);
    }
}
