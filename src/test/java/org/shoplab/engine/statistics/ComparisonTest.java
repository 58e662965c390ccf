package org.shoplab.engine.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are SciPy's. */
class ComparisonTest {
    private static final double[] A = {0, 12, 7, 30, 0, 55, 21, 9, 14, 3, 80, 5};
    private static final double[] B = {4, 15, 7, 42, 0, 50, 33, 20, 19, 8, 95, 11};
    private static final double[] C = {0, 20, 9, 28, 6, 70, 18, 9, 25, 3, 77, 12};
    private static final Comparison THREE = Comparison.of(List.of(A, B, C));

    private static void assertInterval(Interval interval, double low, double high) {
        assertThat(new double[] {interval.low(), interval.high()})
                .containsExactly(new double[] {low, high}, within(1e-8));
    }

    @Test
    void aSampleIsDescribed() {
        Summary summary = THREE.summary(0);
        assertThat(new double[] {
                    summary.mean(),
                    summary.min(),
                    summary.median(),
                    summary.percentile(90),
                    summary.percentile(95),
                    summary.max()
                })
                .containsExactly(new double[] {19.666666666666668, 0, 10.5, 52.5, 66.25, 80}, within(1e-12));
        assertInterval(summary.meanInterval(), 4.069588849195071, 35.263744484138265);
        assertInterval(summary.zeroShareInterval(), 0.04696514218385381, 0.4480308622529734);
        assertInterval(Interval.ofShare(0, 20), 0, 0.16112515805281935);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "20, 20", "21, 20.5", "100, 98"})
    void theWorstTwentiethIsRoundedUp(int size, double mean) {
        assertThat(Summary.of(IntStream.rangeClosed(1, size).asDoubleStream().toArray())
                        .worstMean())
                .isEqualTo(mean);
    }

    @Test
    void differencesArePaired() {
        Difference difference = Difference.of(A, B);
        assertInterval(difference.interval(), -9.423936847842874, -1.909396485490459);
        assertThat(difference.p()).isCloseTo(0.006837383032609013, within(1e-12));
        assertThat(List.of(difference.lower(), difference.higher())).containsExactly(9, 1);
        assertThat(difference.confidenceLower()).isCloseTo(0.9892578125, within(1e-12));
        assertInterval(THREE.difference(1, 0).interval(), 1.909396485490459, 9.423936847842874);
        assertThat(THREE.difference(2, 1).confidenceLower()).isCloseTo(0.38720703125, within(1e-12));
    }

    @Test
    void holmCorrectsOverAllPairs() {
        assertThat(new double[] {
                    THREE.difference(0, 1).p(),
                    THREE.difference(0, 2).p(),
                    THREE.difference(1, 2).p()
                })
                .containsExactly(
                        new double[] {3 * 0.006837383032609013, 2 * 0.06944674529662859, 0.4960546779525988},
                        within(1e-12));
        assertThat(Holm.adjust(0.04, 0.01, 0.03, 0.9))
                .containsExactly(new double[] {0.09, 0.04, 0.09, 0.9}, within(1e-15));
        assertThat(List.of(THREE.tellsApart(0, 1), THREE.tellsApart(0, 2))).containsExactly(true, false);
    }

    @Test
    void rowsGoByMedianAndTiesForBestAreSplit() {
        assertThat(THREE.byMedian()).containsExactly(0, 2, 1);
        assertThat(THREE.timesBest()).containsExactly(5.5, 2.0, 4.5);
    }

    @Test
    void equalSamplesAndSingleValuesGiveNoNaN() {
        assertThat(Difference.of(A, A)).isEqualTo(new Difference(0, new Interval(0, 0), 0, 0, 1));
        assertThat(Difference.of(new double[] {1}, new double[] {3})).isEqualTo(new Difference(-2, null, 1, 0, 1));
        assertThat(Comparison.of(List.of(new double[] {1}, new double[] {1})).toString())
                .doesNotContain("NaN");
    }

    @Test
    void theSameGapAFewTimesIsNotYetProof() {
        assertThat(Difference.of(new double[] {1, 2, 3}, new double[] {2, 3, 4}).p())
                .isCloseTo(0.25, within(1e-12));
    }

    @Test
    void theIntervalOfAMeanStopsAtZeroUnlessAValueIsNegative() {
        assertThat(Summary.of(new double[] {0, 0, 0, 40}).meanInterval().low()).isZero();
        assertThat(Summary.of(new double[] {-1, 0, 0, 40}).meanInterval().low()).isNegative();
    }
}
