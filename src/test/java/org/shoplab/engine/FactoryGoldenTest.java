package org.shoplab.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.results.ScheduledOperation;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Policies;

/** Values on which two separate implementations of the factory's laws agree. */
class FactoryGoldenTest {
    private static final Offset<Double> GOLDEN = within(0.001);

    static Stream<Arguments> cases() {
        return Stream.of(
                        "setups",
                        "alternatives",
                        "shifts",
                        "crews",
                        "batches",
                        "waits",
                        "assembly",
                        "progress",
                        "everything-1",
                        "everything-2",
                        "everything-3",
                        "everything-4",
                        "machine-shop")
                .flatMap(name -> Stream.of("fcfs", "spt", "edd").map(rule -> Arguments.of(name, rule)));
    }

    @ParameterizedTest(name = "{1} on {0}")
    @MethodSource("cases")
    void givenDurationsLeadToTheSameSchedule(String name, String rule) {
        ShopModel model = new ShopModel(Fixtures.factory(name), Conditions.DEFAULT);
        JsonNode cases =
                Fixtures.golden("factory/" + name + ".replications.json").get("cases");

        assertThat(cases).isNotEmpty().allSatisfy(given -> {
            JsonNode expected = given.get(rule);
            Schedule schedule =
                    Policies.play(rule, model, model.durationsFrom(Fixtures.numbers(given.get("durations"))));

            if (expected.has("operations")) {
                assertThat(ScheduledOperation.allOf(schedule))
                        .zipSatisfy(
                                expected.get("operations"), (actual, golden) -> assertMatches(actual, golden, model));
            }
            assertThat(Policies.completions(schedule))
                    .containsExactly(Fixtures.numbers(expected.get("completions")), GOLDEN);
            assertThat(schedule.tardiness()).isCloseTo(expected.get("tardiness").doubleValue(), GOLDEN);
            assertThat(schedule.weightedTardiness())
                    .isCloseTo(expected.get("weightedTardiness").doubleValue(), GOLDEN);
            assertThat(schedule.tardyJobs()).isEqualTo(expected.get("tardyJobs").intValue());
        });
    }

    private static void assertMatches(ScheduledOperation actual, JsonNode golden, ShopModel model) {
        boolean isOutside = model.layout().shop().groups().stream()
                .anyMatch(group -> group.outside() && group.name().equals(actual.group()));
        assertThat(List.of(actual.job(), actual.operation(), actual.group(), actual.machine()))
                .containsExactly(
                        golden.get(0).textValue(),
                        golden.get(1).intValue(),
                        golden.get(2).textValue(),
                        isOutside ? 1 : golden.get(3).intValue());
        assertThat(new double[] {actual.start(), actual.end()})
                .as("%s", golden)
                .containsExactly(
                        new double[] {golden.get(4).doubleValue(), golden.get(5).doubleValue()}, GOLDEN);
    }
}
