package org.shoplab.engine.rollout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.Futures;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.testing.Policies;
import org.shoplab.testing.Shops;

class RolloutTest {
    /** Ties in due dates or in times are broken differently, so there are none. */
    @Property(seed = "1", tries = 200)
    void aRolloutEndsAsTheKernelDoes(@ForAll long seed) {
        Shop shop = Shops.random(seed);
        List<Job> jobs = IntStream.range(0, shop.jobs().size())
                .mapToObj(number -> untied(shop.jobs().get(number), number))
                .toList();
        ShopModel model =
                new ShopModel(new Shop("Untied", null, shop.groups(), jobs), Conditions.DEFAULT.with(Factor.CV, 0.3));
        Rollout rollout = new Rollout(new Situation(model, 5), Policies.eddForRollouts(model));

        for (int future = 0; future < 5; future++) {
            double simulated = Policies.play("edd", model, new Futures(model).durations(future))
                    .weightedTardiness();

            // Futures are floats.
            assertThat(rollout.play(future, Rollout.AS_BASE)).isCloseTo(simulated, within(1e-3 + 1e-5 * simulated));
        }
    }

    private static Job untied(Job job, int number) {
        return new Job(
                job.name(),
                job.release() + 0.37 * number,
                job.due() + 0.01 * number,
                job.weight(),
                job.operations().stream()
                        .map(operation -> new Operation(operation.group(), operation.time() + 1))
                        .toList());
    }

    @Test
    void prioritiesAreStoredWhole() {
        double[] numbers = {0.5, 6, 1, 2, 3, 10, 20, 30};
        Priorities read = Priorities.of(numbers);
        assertThat(read.urgentFrom).containsExactly(10, 20, 30);
        assertThat(read.toNumbers()).isEqualTo(numbers);
    }
}
