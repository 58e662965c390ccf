package org.shoplab.engine.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.shop.Breakdowns;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.testing.Shops;

class DurationSamplerTest {
    private static final int DRAWS = 200_000;
    private static final Operation STEP = new Operation("G", 10, 10.0);

    /** Each operation expects 5 failures of 10: mean 60, variance 100 + 500. */
    private static final Shop FAILING = new Shop(
            "Failing",
            null,
            List.of(new Group("G", 1, new Breakdowns(2, 10))),
            List.of(Shops.job("A", 0, STEP, STEP, STEP)));

    private static DurationSampler sampler(Shop shop, Distribution distribution, double correlation) {
        return new DurationSampler(
                new ShopModel(shop, Conditions.DEFAULT.with(distribution).with(Factor.CORRELATION, correlation)), 7);
    }

    private static double[] draws(DurationSampler sampler, int operation) {
        return IntStream.rangeClosed(1, DRAWS)
                .mapToDouble(replication -> sampler.durations(replication)[operation])
                .toArray();
    }

    /** Stored runs depend on these. The values come from a second implementation on SciPy. */
    @Test
    void theDrawsNeverChange() {
        assertThat(sampler(FAILING, Distribution.LOGNORMAL, 0.25).durations(3))
                .containsExactly(new double[] {47.45123840916836, 76.66489404247203, 141.1238205205328}, within(1e-12));
        assertThat(sampler(FAILING, Distribution.BREAKDOWNS, 0.25).durations(3))
                .containsExactly(
                        new double[] {55.06265069432527, 124.00179629325105, 91.06537464340116}, within(1e-12));
        assertThat(sampler(FAILING, Distribution.BREAKDOWNS, 0.25).repairs(3)).containsExactly(5, 11, 4);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "FIXED")
    void everyDistributionHasTheStatedMoments(Distribution distribution) {
        for (double correlation : new double[] {0, 0.5, 1}) {
            double[] draws = draws(sampler(FAILING, distribution, correlation), 1);
            assertThat(StatUtils.min(draws)).isNotNegative();
            assertThat(StatUtils.mean(draws)).isCloseTo(60, within(4 * Math.sqrt(600.0 / DRAWS)));
            // The longer the tail, the less exactly a sample gives the variance.
            double[] squares =
                    Arrays.stream(draws).map(draw -> (draw - 60) * (draw - 60)).toArray();
            assertThat(StatUtils.mean(squares))
                    .isCloseTo(600, within(4 * Math.sqrt(StatUtils.variance(squares) / DRAWS)));
        }
    }

    @Test
    void momentsFollowFromCvAndRepairFactor() {
        Shop shop = new Shop(
                "S",
                null,
                List.of(new Group("G", 1, new Breakdowns(2400, 60))),
                List.of(new Job("A", 5, 1.0, 1, List.of(new Operation("G", 60), new Operation("G", 60, 0.0)))));

        ShopModel model = new ShopModel(
                shop,
                Conditions.DEFAULT
                        .with(Factor.CV, 0.5)
                        .with(Factor.REPAIR_FACTOR, 3)
                        .with(Factor.DUE_FACTOR, 2));

        assertThat(model.mean(0)).isEqualTo(64.5);
        assertThat(model.moments(0).variance()).isEqualTo(900 + 810);
        assertThat(model.moments(1).variance())
                .as("its own sd of 0 overrides the cv")
                .isEqualTo(810);
        assertThat(model.due(0)).as("from nominal times").isEqualTo(5 + 2 * 120);
    }

    @Test
    void bimodalHasTwoValuesAndFixedOne() {
        assertThat(Arrays.stream(draws(sampler(FAILING, Distribution.BIMODAL, 0), 0))
                        .distinct())
                .containsExactlyInAnyOrder(0.0, 70.0);
        assertThat(Arrays.stream(draws(sampler(FAILING, Distribution.FIXED, 0), 0))
                        .distinct())
                .containsExactly(60.0);
    }

    @ParameterizedTest
    @EnumSource
    void withNoVarianceTheDurationIsTheMean(Distribution distribution) {
        Shop shop = Shops.of(Shops.job("A", 0, new Operation("G", 7.3), new Operation("G", 0)));
        assertThat(sampler(shop, distribution, 0).durations(1)).containsExactly(7.3, 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4, 1})
    void correlationTiesTheNormalScores(double correlation) {
        DurationSampler sampler = sampler(FAILING, Distribution.LOGNORMAL, correlation);
        IntFunction<double[]> logs = operation ->
                Arrays.stream(draws(sampler, operation)).map(Math::log).toArray();
        assertThat(new PearsonsCorrelation().correlation(logs.apply(0), logs.apply(2)))
                .isCloseTo(correlation, within(0.01));
    }

    @Test
    void aJobKeepsItsLuckInAnotherPlant() {
        Job job = Shops.job("A", 0, STEP, STEP);
        Job rerouted = Shops.job("A", 50, new Operation("Other", 10, 10.0), STEP);
        double[] alone = sampler(Shops.of(job), Distribution.LOGNORMAL, 0.3).durations(4);

        double[] withAnother = sampler(Shops.of(Shops.job("B", 0, STEP), rerouted), Distribution.LOGNORMAL, 0.3)
                .durations(4);

        assertThat(Arrays.copyOfRange(withAnother, 1, 3)).isEqualTo(alone);
        assertThat(withAnother).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.0125, 3, 1000})
    void failureCountsAreThePoissonQuantiles(double mean) {
        FailureCount counts = new FailureCount(mean);
        for (double score = -5; score <= 5; score += 0.37) {
            assertThat(counts.at(score))
                    .isEqualTo(new PoissonDistribution(mean)
                            .inverseCumulativeProbability(new NormalDistribution().cumulativeProbability(score)));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1e-300, -37.0470962993612",
        "1e-16, -8.222082216130435",
        "1e-9, -5.9978070150076865",
        "0.074, -1.4466320671589785",
        "0.076, -1.4325027208258116",
        "0.5, 0",
        "0.975, 1.959963984540054"
    })
    void theNormalQuantileMatchesSciPy(double probability, double score) {
        assertThat(StandardNormal.quantile(probability)).isCloseTo(score, within(1e-13));
    }
}
