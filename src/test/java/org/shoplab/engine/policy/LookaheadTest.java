package org.shoplab.engine.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.shop.Breakdowns;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.statistics.Comparison;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Distribution;
import org.shoplab.engine.uncertainty.DurationSampler;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Policies;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Simulations;

class LookaheadTest {
    private static List<Decision.Forecast> forecasts(Decision decision) {
        return decision.options().stream().map(Decision.Forecast.class::cast).toList();
    }

    private static Map<Integer, Double> tardinessByOption(Decision decision) {
        return forecasts(decision).stream()
                .collect(Collectors.toMap(Decision.Forecast::operation, Decision.Forecast::tardiness));
    }

    /** If the saw takes Long at once, Urgent ends at 15 and is 8 late. If it waits 2, both are on time. */
    @Test
    void itWaitsForAMoreUrgentJobAndSaysWhatEachOptionWouldCost() {
        ShopModel model = Shops.model(
                Shops.job("Urgent", 7, new Operation("Mill", 2), new Operation("Saw", 5)),
                Shops.job("Long", 17, new Operation("Saw", 10)));

        assertThat(tardinessByOption(Policies.decisions("lookahead", model, model.meanDurations())
                        .get(0)))
                .isEqualTo(Map.of(Policy.WAIT, 0.0, 2, 8.0));
        assertThat(Policies.completions(Policies.play("lookahead", model, model.meanDurations())))
                .containsExactly(7, 17);
        assertThat(Policies.completions(Policies.play("atc(tuned)", model, model.meanDurations())))
                .containsExactly(15, 10);
    }

    @Test
    void itAlsoWaitsWhenTheSawChoosesBeforeTheMillHasStarted() {
        ShopModel model = Shops.model(
                Shops.job("Long", 17, new Operation("Saw", 10)),
                Shops.job("Urgent", 7, new Operation("Mill", 2), new Operation("Saw", 5)));

        assertThat(Policies.completions(Policies.play("lookahead", model, model.meanDurations())))
                .containsExactly(17, 7);
    }

    @Test
    void itWaitsForAJobThatHasABriefStepOnTheWay() {
        ShopModel model = Shops.model(
                Shops.job("Urgent", 8, new Operation("Mill", 2), new Operation("Check", 1), new Operation("Saw", 5)),
                Shops.job("Long", 18, new Operation("Saw", 10)));

        assertThat(Policies.completions(Policies.play("lookahead", model, model.meanDurations())))
                .containsExactly(8, 18);
    }

    /**
     * Under a full correlation, the mill's 5 or 15 tells whether Shaky will take 10 or 30. The base policy and the time that the
     * choice is made are the same on both days.
     */
    @ParameterizedTest
    @CsvSource({"5, 10, Shaky", "15, 30, Steady"})
    void itsFuturesLearnWhatKindOfDayItIs(double mill, double shaky, String first) {
        Shop shop = Shops.of(
                Shops.job("Omen", 99, new Operation("Mill", 10, 5.0)),
                new Job("Shaky", 20, 30.0, 1, List.of(new Operation("Saw", 20, 10.0))),
                new Job("Steady", 20, 55.0, 2, List.of(new Operation("Saw", 25))));
        ShopModel model = new ShopModel(
                shop, Conditions.DEFAULT.with(Distribution.BIMODAL).with(Factor.CORRELATION, 1));

        Decision decision = Policies.decisions("lookahead", model, new double[] {mill, shaky, 25})
                .get(0);

        assertThat(shop.jobs()
                        .get(forecasts(decision).get(decision.chosen()).operation())
                        .name())
                .isEqualTo(first);
    }

    @Test
    void aTardinessThatEqualsTheThresholdDoesNotExceedIt() {
        ShopModel model = Shops.model(
                Shops.job("A", 0, new Operation("Saw", 10.1)), Shops.job("B", 0, new Operation("Saw", 24.9)));

        assertThat(forecasts(
                        Policies.decisions("lookahead(objective=exceed,threshold=45.1)", model, model.meanDurations())
                                .get(0)))
                .map(Decision.Forecast::objective)
                .containsExactly(0.0, 1.0);
    }

    @Property(seed = "14", tries = 100)
    void aChanceLiesBetweenZeroAndOne(@ForAll long seed) {
        ShopModel model = Shops.randomModel(seed);

        for (Decision decision : Policies.decisions(
                "lookahead(objective=exceed,threshold=10,training=20)", model, model.meanDurations())) {
            assertThat(forecasts(decision))
                    .allSatisfy(option -> assertThat(option.objective()).isBetween(0.0, 1.0));
        }
    }

    /**
     * The mill takes 10, or one time in eleven 76. At time 9 it is most likely about to finish, and waiting pays. At time 11 it
     * has shown that it will take long.
     */
    @ParameterizedTest
    @CsvSource({"9, true", "11, false"})
    void itsFuturesKnowHowLongAnOperationHasRun(double release, boolean waits) {
        Shop shop = new Shop(
                "Two",
                null,
                List.of(new Group("Mill", 1, new Breakdowns(100, 60)), new Group("Saw", 1, null)),
                List.of(
                        Shops.job("Urgent", 15, new Operation("Mill", 10), new Operation("Saw", 5)),
                        new Job("Other", release, 50.0, 1, List.of(new Operation("Saw", 30)))));
        ShopModel model = new ShopModel(shop, Conditions.DEFAULT.with(Distribution.BIMODAL));

        Decision first =
                Policies.decisions("lookahead", model, new double[] {76, 5, 30}).get(0);

        assertThat(first.time()).isEqualTo(release);
        assertThat(first.options().get(first.chosen()).operation()).isEqualTo(waits ? Policy.WAIT : 2);
    }

    /**
     * Shaky takes 10 or 30, evenly. With Shaky first the weighted tardiness is 0, or 20 + 2 x 20 = 60: a mean of 30. With
     * Steady first it is 25 or 45: a mean of 35.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            objective=mean                | Shaky  | 30
            objective=exceed,threshold=50 | Steady | 0
            objective=exceed,threshold=20 | Shaky  | 0.5
            """)
    void theObjectiveSetsItsAttitudeToRisk(String parameters, String first, double estimate) {
        Shop shop = Shops.of(
                Shops.job("Shaky", 10, new Operation("Saw", 20, 10.0)),
                new Job("Steady", 0, 35.0, 2, List.of(new Operation("Saw", 25))));
        ShopModel model = new ShopModel(shop, Conditions.DEFAULT.with(Distribution.BIMODAL));

        Decision decision = Policies.decisions(
                        "lookahead(futures=1024,%s)".formatted(parameters), model, new double[] {10, 25})
                .get(0);

        Decision.Forecast chosen = forecasts(decision).get(decision.chosen());
        assertThat(shop.jobs().get(chosen.operation()).name()).isEqualTo(first);
        assertThat(chosen.objective()).isCloseTo(estimate, within(0.3 * estimate));
    }

    /** Shaky first has the lower mean, but on its long days it makes the heavy job late too. */
    @Test
    void theTailObjectivePaysALittleOnAverageToSpareTheWorstDays() {
        Shop shop = Shops.of(
                Shops.job("Shaky", 0, new Operation("Saw", 10, 10.0)),
                new Job("Steady", 0, 40.0, 10, List.of(new Operation("Saw", 15))));
        Comparison comparison = Simulations.run(
                        shop,
                        "'policies': ['lookahead(training=50)', 'lookahead(objective=tail,futures=1024,training=50)'], 'replications': 2000")
                .summary(0)
                .by(Measure.WEIGHTED_TARDINESS);

        assertThat(comparison.summary(1).mean())
                .isGreaterThan(comparison.summary(0).mean());
        assertThat(comparison.summary(1).worstMean())
                .isLessThan(0.8 * comparison.summary(0).worstMean());
    }

    @Property(seed = "13", tries = 150)
    void itTakesTheOptionWithTheLeastEstimate(@ForAll long seed) {
        ShopModel model = Shops.randomModel(seed);
        for (Decision decision :
                Policies.decisions("lookahead(training=20)", model, new DurationSampler(model, seed).durations(1))) {
            List<Decision.Forecast> options = forecasts(decision);
            assertThat(options)
                    .hasSizeGreaterThan(1)
                    .map(Decision.Forecast::operation)
                    .doesNotHaveDuplicates();
            assertThat(options)
                    .allMatch(option ->
                            option.tardiness() >= options.get(decision.chosen()).tardiness() - 1e-6);
        }
    }

    @Test
    void itsEstimatesCountTheJobsThatHaveEnded() {
        ShopModel model = Shops.model(
                Shops.job("Late", 0, new Operation("Saw", 3)),
                new Job("A", 5, 99.0, 1, List.of(new Operation("Saw", 1))),
                new Job("B", 5, 99.0, 1, List.of(new Operation("Saw", 1))));
        List<Decision> decisions = Policies.decisions("lookahead", model, model.meanDurations());
        assertThat(tardinessByOption(decisions.get(decisions.size() - 1))).isEqualTo(Map.of(1, 3.0, 2, 3.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'cv': 0.1", "'cv': 0.6", "'distribution': 'bimodal'", "'correlation': 1"})
    void onTheExamplePlantItIsNotSignificantlyWorseThanTunedAtc(String condition) {
        Comparison comparison = Simulations.run(
                        Fixtures.shop(Fixtures.REPORT_PLANT),
                        "'policies': ['atc(tuned)', 'lookahead'], 'replications': 100, 'conditions': {'dueFactor': 2, %s}"
                                .formatted(condition))
                .summary(0)
                .by(Measure.TARDINESS);

        assertThat(comparison.difference(1, 0).interval().low()).isNegative();
    }

    @ParameterizedTest
    @ValueSource(strings = {"la19", "orb05"})
    void withItsDefaultsItBeatsTunedAtcByAFifth(String instance) {
        Comparison comparison = Simulations.run(
                        Fixtures.orLibrary(instance),
                        "'policies': ['atc', 'atc(tuned)', 'lookahead'], 'replications': 40, 'conditions': {'dueFactor': 1.5, 'cv': 0.3}")
                .summary(0)
                .by(Measure.TARDINESS);
        assertThat(comparison.summary(2).mean())
                .isLessThan(0.72 * comparison.summary(0).mean())
                .isLessThan(0.8 * comparison.summary(1).mean());
    }
}
