package org.shoplab.formats.results;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.shoplab.engine.statistics.Comparison;
import org.shoplab.engine.statistics.Difference;
import org.shoplab.engine.statistics.Interval;
import org.shoplab.engine.statistics.Summary;

/** One of the figures that JSON and CSV give for each policy and measure. The baseline is the first policy. */
record Statistic(String key, BiFunction<Comparison, Integer, Optional<Double>> reader) {
    static final List<Statistic> ALL = List.of(
            own("mean", Summary::mean),
            own("median", Summary::median),
            own("min", Summary::min),
            own("max", Summary::max),
            ofMeanInterval("meanLow", Interval::low),
            ofMeanInterval("meanHigh", Interval::high),
            own("p90", summary -> summary.percentile(90)),
            own("p95", summary -> summary.percentile(95)),
            own("worstMean", Summary::worstMean),
            own("zeroShare", Summary::zeroShare),
            new Statistic(
                    "timesBest",
                    (comparison, policy) -> Optional.of(comparison.timesBest().get(policy))),
            new Statistic(
                    "beatsNext",
                    (comparison, policy) -> comparison.overNextByMedian(policy).map(Difference::confidenceLower)),
            againstBaseline("timesBetter", gap -> Optional.of((double) gap.lower())),
            againstBaseline("difference", gap -> Optional.of(gap.mean())),
            againstBaseline(
                    "differenceLow", gap -> Optional.ofNullable(gap.interval()).map(Interval::low)),
            againstBaseline(
                    "differenceHigh", gap -> Optional.ofNullable(gap.interval()).map(Interval::high)),
            againstBaseline("differenceP", gap -> Optional.of(gap.p())));

    /** Absent where it does not apply, such as an interval for one replication. */
    Optional<Double> of(Comparison comparison, int policy) {
        return reader.apply(comparison, policy);
    }

    private static Statistic own(String key, Function<Summary, Double> figure) {
        return new Statistic(
                key,
                (comparison, policy) -> Optional.of(comparison.summary(policy)).map(figure));
    }

    private static Statistic ofMeanInterval(String key, Function<Interval, Double> end) {
        return new Statistic(
                key,
                (comparison, policy) -> Optional.ofNullable(
                                comparison.summary(policy).meanInterval())
                        .map(end));
    }

    private static Statistic againstBaseline(String key, Function<Difference, Optional<Double>> figure) {
        return new Statistic(
                key,
                (comparison, policy) ->
                        policy == 0 ? Optional.empty() : figure.apply(comparison.difference(policy, 0)));
    }
}
