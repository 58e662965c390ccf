package org.shoplab.engine.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.shoplab.engine.shop.Breakdowns;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.testing.Shops;

class FuturesTest {
    private static final int DRAWS = 40_000;

    /** The operation's mean is 130, and it expects one failure of 30. */
    private static ShopModel model(Distribution distribution) {
        Shop shop = new Shop(
                "One",
                null,
                List.of(new Group("Saw", 1, new Breakdowns(100, 30))),
                List.of(Shops.job("J", 0, new Operation("Saw", 100, 20.0))));
        return new ShopModel(shop, Conditions.DEFAULT.with(distribution));
    }

    static Stream<Arguments> runningOperations() {
        return Stream.of(Distribution.values())
                .filter(distribution -> distribution != Distribution.FIXED)
                .flatMap(distribution ->
                        DoubleStream.of(0, 60, 90).mapToObj(elapsed -> Arguments.of(distribution, elapsed)));
    }

    @ParameterizedTest
    @MethodSource("runningOperations")
    @CsvSource({"LOGNORMAL, 190", "BIMODAL, 81", "BREAKDOWNS, 170"})
    void theTimeLeftIsThatOfTheRealDurationsThatLastSoLong(Distribution distribution, double elapsed) {
        ShopModel model = model(distribution);
        DurationSampler real = new DurationSampler(model, 5);
        double[] expected = IntStream.rangeClosed(1, 10 * DRAWS)
                .mapToDouble(replication -> real.durations(replication)[0] - elapsed)
                .filter(left -> left > 0)
                .toArray();
        TimeLeft left = new Futures(model).timeLeft(0, elapsed);

        double[] drawn = IntStream.range(0, DRAWS)
                .mapToDouble(future -> left.at(Futures.uniform(future, 0)))
                .toArray();

        assertThat(StatUtils.mean(drawn)).isCloseTo(StatUtils.mean(expected), withinPercentage(2));
        assertThat(StatUtils.percentile(drawn, 90)).isCloseTo(StatUtils.percentile(expected, 90), withinPercentage(3));
    }

    @Test
    void anOperationThatOutlastsItsDistributionIsStillExpectedToTakeAWhile() {
        ShopModel model = model(Distribution.BIMODAL);
        assertThat(new Futures(model).timeLeft(0, 1000).at(0.5)).isEqualTo(model.sd(0));
    }

    @Test
    void noReplicationMeetsATrainingFuture() {
        ShopModel model = model(Distribution.LOGNORMAL);
        Futures futures = new Futures(model);
        Set<Double> training = IntStream.range(0, 1024)
                .mapToObj(future -> futures.durations(future)[0])
                .collect(Collectors.toSet());

        assertThat(training).hasSize(1024);
        for (long seed = -2; seed <= 2; seed++) {
            DurationSampler real = new DurationSampler(model, seed);
            assertThat(IntStream.rangeClosed(1, 2000).mapToObj(replication -> real.durations(replication)[0]))
                    .noneMatch(training::contains);
        }
    }

    @Test
    void underFixedTimesAPolicyStillSamplesTheRisk() {
        assertThat(new Futures(model(Distribution.FIXED)).durations(7))
                .isEqualTo(new Futures(model(Distribution.LOGNORMAL)).durations(7));
    }
}
