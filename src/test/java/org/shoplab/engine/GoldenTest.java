package org.shoplab.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.plan.Bounds;
import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.policy.InitialPlan;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.documents.PlanDocument;
import org.shoplab.formats.text.TextFile;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Policies;

/** Values from a separate implementation of the method, and from the jasima simulator. */
class GoldenTest {
    private static final Map<String, Path> SHOPS = Map.of("cell", Fixtures.CELL, "report-plant", Fixtures.REPORT_PLANT);

    private static ShopModel model(String name) {
        return new ShopModel(Fixtures.shop(SHOPS.get(name)), Conditions.DEFAULT);
    }

    private static Plan plan(String name, ShopModel model) {
        return PlanDocument.read(TextFile.read(Fixtures.GOLDEN.resolve(name + ".plan.json")), model.layout());
    }

    @ParameterizedTest
    @ValueSource(strings = {"cell", "report-plant"})
    void theInitialPlanMatches(String name) {
        ShopModel model = model(name);
        assertThat(InitialPlan.of(model)).usingRecursiveComparison().isEqualTo(plan(name, model));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cell", "report-plant"})
    void bothBoundsMatch(String name) {
        ShopModel model = model(name);
        JsonNode expected = Fixtures.golden(name + ".bounds.json");

        Bounds bounds = Bounds.of(model, plan(name, model), StopSignal.NEVER);

        assertThat(bounds.bestCase()).isCloseTo(expected.get("bestCase").doubleValue(), within(1e-4));
        assertThat(bounds.worstCase()).isCloseTo(expected.get("worstCase").doubleValue(), within(1e-3));
        assertThat(bounds.jobs()).zipSatisfy(expected.get("jobs"), (job, golden) -> {
            assertThat(job.job()).isEqualTo(golden.get("job").textValue());
            assertThat(job.bestCase()).isCloseTo(golden.get("bestCase").doubleValue(), within(1e-4));
            assertThat(job.worstCase()).isCloseTo(golden.get("worstCase").doubleValue(), within(1e-3));
        });
    }

    static Stream<Arguments> replications() {
        return SHOPS.keySet().stream()
                .sorted()
                .flatMap(name -> Fixtures.golden(name + ".replications.json")
                        .get("cases")
                        .valueStream()
                        .flatMap(given -> given.propertyStream()
                                .filter(field -> !field.getKey().equals("durations"))
                                .map(field -> arguments(
                                        name,
                                        field.getKey(),
                                        Fixtures.numbers(given.get("durations")),
                                        Fixtures.numbers(field.getValue())))));
    }

    @ParameterizedTest(name = "{1} on {0}")
    @MethodSource("replications")
    void givenDurationsLeadToTheSameCompletions(String name, String policy, double[] durations, double[] completions) {
        assertThat(Policies.completions(Policies.play(policy, model(name), durations)))
                .containsExactly(completions, within(0.001));
    }

    static Stream<JsonNode> jasima() {
        return Fixtures.golden("jasima.json").valueStream();
    }

    @ParameterizedTest
    @MethodSource("jasima")
    void rulesMatchJasimaExactly(JsonNode expected) {
        // A "shop" is our own, so that the comparison also runs without the public benchmarks.
        Shop shop = Fixtures.shop(
                expected.has("shop")
                        ? Fixtures.GOLDEN.resolve(expected.get("shop").textValue())
                        : Fixtures.instance(expected.get("instance").textValue()));
        ShopModel model = new ShopModel(shop, Conditions.DEFAULT.with(Factor.DUE_FACTOR, 1.5));

        Schedule schedule = Policies.play(expected.get("policy").textValue(), model, model.meanDurations());

        assertThat(Policies.completions(schedule)).containsExactly(Fixtures.numbers(expected.get("completions")));
        assertThat(schedule.tardiness()).isEqualTo(expected.get("tardiness").doubleValue());
        assertThat(schedule.makespan()).isEqualTo(expected.get("makespan").doubleValue());
    }
}
