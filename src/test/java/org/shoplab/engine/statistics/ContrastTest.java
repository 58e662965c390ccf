package org.shoplab.engine.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are SciPy's. */
class ContrastTest {
    private static final double[] TWELVE = {0, 12, 7, 30, 0, 55, 21, 9, 14, 3, 80, 5};
    private static final double[] SEVEN = {40, 62, 35, 90, 51, 47, 73};

    private static void assertContrast(Contrast contrast, double... meanLowHighAndP) {
        assertThat(new double[] {
                    contrast.mean(),
                    contrast.interval().low(),
                    contrast.interval().high(),
                    contrast.p()
                })
                .containsExactly(meanLowHighAndP, within(1e-8));
    }

    @Test
    void independentSamplesGetWelchsTest() {
        assertContrast(
                Contrast.unpaired(SEVEN, TWELVE),
                37.19047619047619,
                15.424441552190835,
                58.956510828761544,
                0.0023888790486694413);
    }

    @Test
    void pairsGoAsFarAsTheShorterSample() {
        assertContrast(Contrast.paired(SEVEN, TWELVE), 39, 17.621588209397718, 60.378411790602286, 0.00426549724298709);
    }

    @Test
    void samplesWithNoSpreadGiveNoNaN() {
        assertContrast(Contrast.unpaired(new double[] {5, 5, 5}, new double[] {2, 2, 2, 2}), 3, 3, 3, 0.25);
        assertContrast(Contrast.unpaired(new double[] {0, 0}, new double[] {0, 0}), 0, 0, 0, 1);
        assertThat(Contrast.unpaired(new double[] {1}, TWELVE).interval()).isNull();
    }

    @Test
    void aValueAtTheThresholdDoesNotExceedIt() {
        Share share = Share.exceeding(TWELVE, 21);
        assertThat(share).isEqualTo(new Share(3, 12));
        assertThat(new double[] {share.interval().low(), share.interval().high()})
                .containsExactly(new double[] {0.08894166839405471, 0.5323053349335657}, within(1e-12));
        assertThat(Share.exceeding(new double[] {0.1 + 0.2}, 0.3).count()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"18,", "19, 19", "20, 20", "39, 38", "100, 96", "1999, 1900"})
    void aPromiseHasTheRankThatLeavesOneChanceInTwenty(int size, Double bound) {
        double[] descending =
                IntStream.range(0, size).mapToDouble(index -> size - index).toArray();
        assertThat(PredictionBound.of(descending)).isEqualTo(Optional.ofNullable(bound));
    }

    @Test
    void aFewOutcomesAreListedByFrequency() {
        assertThat(DistinctOutcome.among(List.of(new double[] {9, 1, 1, 1, 1, 9}, new double[] {7, 2, 2, 3, 2, 7})))
                .containsExactly(
                        new DistinctOutcome(List.of(1.0, 2.0), 2, new Share(3, 6)),
                        new DistinctOutcome(List.of(9.0, 7.0), 1, new Share(2, 6)),
                        new DistinctOutcome(List.of(1.0, 3.0), 4, new Share(1, 6)));
        assertThat(DistinctOutcome.among(List.of(TWELVE))).isEmpty();
        assertThat(DistinctOutcome.among(List.of(IntStream.range(0, 1000)
                        .mapToDouble(index -> index % 13)
                        .toArray())))
                .isEmpty();
    }
}
