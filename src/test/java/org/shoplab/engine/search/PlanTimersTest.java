package org.shoplab.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.shoplab.engine.plan.NamedPlan;
import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.policy.PolicyContext;
import org.shoplab.engine.policy.StartingPlan;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.Simulator;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.Futures;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.testing.Shops;

/** The search times plans in two loops of its own, for speed. They must agree with the kernel. */
class PlanTimersTest {
    private static final int SAMPLES = 4;

    /** In a random order that keeps each job's. */
    static Candidate shuffled(ShopModel model, long seed) {
        Layout layout = model.layout();
        SplittableRandom random = new SplittableRandom(seed);
        Candidate candidate = new Candidate(layout.operationCount());
        for (int operation = 0; operation < layout.operationCount(); operation++) {
            candidate.key[operation] =
                    random.nextDouble() + (layout.step(operation) == 1 ? 0 : candidate.key[operation - 1]);
        }
        candidate.sortByKey();
        return candidate;
    }

    @Property(seed = "1", tries = 300)
    void filledGapsAndSampledDaysAgreeWithTheKernel(@ForAll long seed) {
        ShopModel model = Shops.randomModel(seed);
        Candidate candidate = shuffled(model, seed);
        double onMeans = new GapFiller(model).fill(candidate, Double.POSITIVE_INFINITY);
        Plan plan = candidate.toPlan(model);
        Policy follower = StartingPlan.following("own")
                .create(
                        new PolicyContext(model, List.of(NamedPlan.of("own", plan, model.layout())), Map.of()),
                        StopSignal.NEVER);
        double onSamples = IntStream.range(0, SAMPLES)
                .mapToDouble(future -> new Simulator(model)
                        .run(follower, new Futures(model).durations(future))
                        .weightedTardiness())
                .average()
                .orElseThrow();

        assertThat(onMeans).isCloseTo(StartingPlan.timetable(model, plan).weightedTardiness(), within(1e-6));
        // The samples are floats.
        assertThat(new SampledDays(model, SAMPLES).judge(candidate))
                .isCloseTo(onSamples, within(1e-3 + 1e-5 * onSamples));
    }
}
