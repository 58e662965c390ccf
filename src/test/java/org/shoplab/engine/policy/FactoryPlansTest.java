package org.shoplab.engine.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.plan.PlanGraph;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Option;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.testing.Factories;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Policies;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Timetables;

/** The policies that follow a plan, in a factory. */
class FactoryPlansTest {
    /** By the plan, Next follows Slow on the lathe. The mill could do it, and is freed at 5, when Slow has yet to arrive. */
    private static final String TWO_WAYS = """
            'groups': [{'name': 'Saw'}, {'name': 'Lathe'}, {'name': 'Mill'}],
            'jobs': [{'name': 'Slow', 'due': 14, 'weight': 5, 'operations': [{'group': 'Saw', 'time': 1}, {'group': 'Lathe', 'time': 10}]},
                     {'name': 'Next', 'release': 2, 'due': 14, 'operations': [{'group': 'Lathe', 'time': 2, 'alternatives': [{'group': 'Mill', 'time': 9}]}]},
                     {'name': 'Milled', 'due': 99, 'operations': [{'group': 'Mill', 'time': 12}]}]""";

    @ParameterizedTest
    @CsvSource({"plan, Next on Lathe 14-16", "bc, Next on Mill 5-14", "wc, Next on Mill 5-14"})
    void anUpdatedPlanMovesWorkToAnAlternative(String policy, String placed) {
        ShopModel model = Timetables.model(TWO_WAYS);

        assertThat(Timetables.of(Policies.play(policy, model, model.durationsFrom(new double[] {4, 10, 2, 5}))))
                .contains(placed);
    }

    @Test
    void aPlannedLoadWaitsForAllItsMembers() {
        ShopModel model = Timetables.model("""
                'groups': [{'name': 'Saw'}, {'name': 'Oven', 'batch': {'capacity': 2, 'minimum': 2, 'patience': 3}}],
                'jobs': [{'name': 'A', 'operations': [{'group': 'Oven', 'time': 5}]},
                         {'name': 'B', 'operations': [{'group': 'Saw', 'time': 2}, {'group': 'Oven', 'time': 5}]}]""");
        double[] lateSaw = {5, 7, 5};

        assertThat(Timetables.of(Policies.play("atc", model, lateSaw)))
                .isEqualTo("A on Oven 3-8, B on Saw 0-7, B on Oven 10-15");
        assertThat(Timetables.of(Policies.play("plan", model, lateSaw)))
                .isEqualTo("A on Oven 7-12, B on Saw 0-7, B on Oven 7-12");
    }

    /** On one shift of 8 hours, a 2-hour load that starts at a random time loses a quarter of an hour to the evening. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'hours': 'Mon-Fri 08:00-16:00' |  2 | 0.876
            'hours': 'always'              |  2 | 0.238
            'hours': 'Mon-Fri 08:00-16:00' | 16 | 0.251
            """)
    void aLoadCountsWithTheShareOfItsRunThatFallsInTheShopsHours(String hours, double run, double pace) {
        ShopModel model = Timetables.model(Timetables.DAY_SHIFT + """
                'groups': [{'name': 'Oven', 'batch': {'capacity': 2}, %s}],
                'jobs': [{'name': 'A', 'operations': [{'group': 'Oven', 'time': %s}]}]""".formatted(hours, run));

        assertThat(model.compiled().pace(0)).isCloseTo(pace, within(0.001));
    }

    /** Where the graph has every law, it must time a plan as the kernel plays it. */
    @Property(seed = "1", tries = 600, maxDiscardRatio = 20)
    void thePlanGraphAgreesWithTheKernelWhereBoundsAreTrue(@ForAll long seed) {
        ShopModel model = Shops.randomFactory(seed);
        Assume.that(model.compiled().hasTrueBounds());
        Plan plan = Plan.of(Policies.play("random", model, model.meanDurations()));
        Schedule played = StartingPlan.timetable(model, plan);
        PlanGraph graph = PlanGraph.atStart(model, plan);

        model.layout()
                .undoneOperations()
                .forEach(operation ->
                        assertThat(graph.end(plan.leaderOf(operation))).isCloseTo(played.end(operation), within(1e-6)));
    }

    @ParameterizedTest
    @CsvSource({
        "setups, true",
        "alternatives, true",
        "assembly, true",
        "progress, true",
        "shifts, false",
        "crews, false",
        "batches, false",
        "machine-shop, false"
    })
    void pausesMakeScoresOfTheBounds(String factory, boolean areTrue) {
        assertThat(new CompiledShop(Fixtures.factory(factory)).hasTrueBounds()).isEqualTo(areTrue);
    }

    @Test
    void onlyOnALargeFactoryDoesWcChooseAHorizonAndOnlyIfItIsGivenNone() {
        CompiledShop large = new CompiledShop(Fixtures.factory("machine-shop"));

        assertThat(PolicySpec.parse("wc").chosenHorizon(large)).contains(400);
        assertThat(Policies.parse("wc(horizon=all)", "wc(horizon=50)", "bc", "atc"))
                .allMatch(policy -> policy.chosenHorizon(large).isEmpty());
        assertThat(PolicySpec.parse("wc").chosenHorizon(new CompiledShop(Fixtures.factory("everything-1"))))
                .isEmpty();
        assertThat(PolicySpec.parse("wc").chosenHorizon(new CompiledShop(Shops.tenStepFlow(100))))
                .isEmpty();
    }

    @Test
    void theHorizonThatWcChoosesKeepsAnyFactoryWithinItsLimit() {
        Shop plain = Shops.tenStepFlow(2000);
        List<Job> withSetups = plain.jobs().stream()
                .map(job -> job.withOperations(job.operations().stream()
                        .map(step -> step.withOptions(List.of(new Option(step.group(), step.time(), null, 1))))
                        .toList()))
                .toList();
        CompiledShop huge = new CompiledShop(new Shop("Huge", null, plain.groups(), withSetups));

        PolicySpec.parse("wc").checkFits(huge);
        assertThat(PolicySpec.parse("wc").chosenHorizon(huge)).contains(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lookahead", "plan(start=search)", "wc(start=exact)"})
    void whatKnowsOnlyPlainShopsRefusesAFactoryAndNamesItsFeatures(String policy) {
        assertThatThrownBy(() -> PolicySpec.parse(policy).checkFits(Factories.parse(TWO_WAYS)))
                .hasMessageStartingWith(
                        "policy %s: it cannot handle a shop with alternative groups. Use ".formatted(policy));
    }
}
