package org.shoplab.engine.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.plan.Alternatives;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.simulation.Simulator;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.DurationSampler;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Policies;
import org.shoplab.testing.Shops;

class PlanUpdaterTest {
    @Property(seed = "6", tries = 400)
    void bcAgreesWithALiteralReadingOfTheMethod(
            @ForAll long seed, @ForAll boolean successors, @ForAll boolean idle, @ForAll boolean predecessors) {
        ShopModel model = Shops.randomModel(seed);
        double[] durations = new DurationSampler(model, seed).durations(1);
        for (double reach : new double[] {0, 2, 10}) {
            String policy = "bc(c=%s,successors=%s,review=%s,predecessors=%s)"
                    .formatted(reach, successors ? "on" : "off", idle ? "idle" : "freed", predecessors ? "on" : "off");
            Schedule expected = new Simulator(model)
                    .run(
                            new PlainUpdater(
                                    model,
                                    new PlanUpdater.Settings(
                                            new Alternatives.Scope(reach, successors, predecessors),
                                            idle,
                                            false,
                                            Horizon.NONE)),
                            durations);
            assertThat(Policies.slots(Policies.play(policy, model, durations)))
                    .as(policy)
                    .isEqualTo(Policies.slots(expected));
        }
    }

    /** The judge warm-starts, skips jobs and stops early. None of that may change a choice that is not a close call. */
    @Property(seed = "7", tries = 200)
    void wcChoosesAsTheFullySolvedBoundsWould(@ForAll long seed) {
        ShopModel model = Shops.randomModel(seed);
        checkChoices(Policies.decisions("wc", model, new DurationSampler(model, seed).durations(1)));
    }

    /** In these shops nearly all of a job's flow passes one sharply curved operation, so that sweeps alone crawl. */
    @ParameterizedTest
    @ValueSource(longs = {5, 22, 55, 58, 86, 5496})
    void wcDoesSoBehindABottleneck(long seed) {
        ShopModel model = Shops.randomModel(seed);
        List<Decision> decisions = Policies.decisions("wc", model, new DurationSampler(model, seed).durations(1));

        assertThat(decisions).isNotEmpty();
        checkChoices(decisions);
    }

    @Property(seed = "9", tries = 200)
    void wcDoesSoWithinAHorizon(@ForAll long seed) {
        ShopModel model = Shops.randomModel(seed);

        checkChoices(Policies.decisions("wc(horizon=6)", model, new DurationSampler(model, seed).durations(1)));
    }

    @Property(seed = "10", tries = 200)
    void wcDoesSoInAFactory(@ForAll long seed, @ForAll boolean hasHorizon) {
        ShopModel model = Shops.randomFactory(seed);

        checkChoices(Policies.decisions(
                hasHorizon ? "wc(horizon=6)" : "wc", model, new DurationSampler(model, seed).durations(1)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void wcDoesSoOnTheExamplePlant(int replication) {
        ShopModel model = new ShopModel(Fixtures.shop(Fixtures.REPORT_PLANT), Conditions.DEFAULT);
        List<Decision> decisions =
                Policies.decisions("wc", model, new DurationSampler(model, 1).durations(replication));
        assertThat(decisions).anyMatch(decision -> decision.chosen() > 0);
        checkChoices(decisions);
    }

    @Property(seed = "8", tries = 200)
    void oneCandidateMeansOneReplacementInEachReview(@ForAll long seed) {
        ShopModel model = Shops.randomModel(seed);
        for (Decision decision :
                Policies.decisions("bc(c=10,candidates=one)", model, new DurationSampler(model, seed).durations(1))) {
            assertThat(decision.options().stream()
                            .map(Decision.Option::operation)
                            .distinct())
                    .hasSize(2);
        }
    }

    /** By the plan, the mill goes on with Heavy and Light waits. Heavy is delayed, and Urgent is worth more than Light. */
    @Test
    void theOneCandidateIsTheOneThatAtcFavours() {
        Shop shop = Shops.of(
                Shops.job("Warm-up", 0, new Operation("Mill", 10)),
                new Job("Heavy", 0, 0.0, 9, List.of(new Operation("Saw", 9), new Operation("Mill", 10))),
                new Job("Light", 1, 0.0, 1, List.of(new Operation("Mill", 10))),
                new Job("Urgent", 1, 0.0, 3, List.of(new Operation("Mill", 10))));
        ShopModel model = new ShopModel(shop, Conditions.DEFAULT.with(Factor.CV, 1));
        double[] durations = {10, 30, 10, 10, 10};

        assertThat(Policies.decisions("bc", model, durations).get(0).options())
                .map(Decision.Option::operation)
                .containsExactly(2, 4, 3);
        assertThat(Policies.decisions("bc(candidates=one)", model, durations)
                        .get(0)
                        .options())
                .map(Decision.Option::operation)
                .containsExactly(2, 4);
    }

    /** A plan must win by 0.01%; the solver may err by half of that. */
    private static void checkChoices(List<Decision> decisions) {
        for (Decision decision : decisions) {
            double[] values = decision.options().stream()
                    .map(Decision.Replan.class::cast)
                    .mapToDouble(option -> option.bounds() == null
                            ? Double.POSITIVE_INFINITY
                            : option.bounds().worstCase())
                    .toArray();
            assertThat(values[decision.chosen()] * (1 - 1.5e-4)).isLessThanOrEqualTo(StatUtils.min(values) + 2e-7);
            if (decision.chosen() > 0) {
                assertThat(values[decision.chosen()]).isLessThan(values[0] * (1 - 0.5e-4));
            }
        }
    }

    @Test
    void aFixedPlanWaitsWhereAnUpdatedOneMovesOn() {
        ShopModel model = Shops.model(
                Shops.job("Warm-up", 99, new Operation("Mill", 10)),
                Shops.job("Delayed", 99, new Operation("Saw", 5), new Operation("Saw", 6), new Operation("Mill", 10)),
                new Job("Ready", 12, 33.0, 1, List.of(new Operation("Mill", 10))));
        double[] durations = {16, 15, 6, 10, 10};

        assertThat(Policies.completions(Policies.play("plan", model, durations)))
                .containsExactly(16, 31, 41);
        assertThat(Policies.completions(Policies.play("bc", model, durations)))
                .as("Ready starts at Delayed's end, out of reach")
                .containsExactly(16, 31, 41);
        ShopModel uncertain = new ShopModel(model.layout().shop(), Conditions.DEFAULT.with(Factor.CV, 0.1));
        assertThat(Policies.completions(Policies.play("bc", uncertain, durations)))
                .containsExactly(16, 36, 26);
    }
}
