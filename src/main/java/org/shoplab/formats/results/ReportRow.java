package org.shoplab.formats.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.statistics.Comparison;
import org.shoplab.engine.statistics.Difference;
import org.shoplab.engine.statistics.Interval;
import org.shoplab.engine.statistics.Standing;
import org.shoplab.engine.statistics.Summary;
import org.shoplab.formats.text.Figures;

/**
 * One policy's line in the table of a cell, rounded for reading. A figure that does not apply is empty.
 *
 * @param confidence the sign test's, that this policy tends to beat the one in the next row
 * @param difference this policy's mean minus the baseline's
 * @param differsFromBaseline whether that is more than chance, after Holm's correction
 */
public record ReportRow(
        int policy,
        String median,
        String mean,
        String confidence,
        String betterThanBaseline,
        String timesBest,
        String range,
        String meanInterval,
        String difference,
        String differenceInterval,
        boolean differsFromBaseline,
        String p90,
        String p95,
        String worstMean,
        String zeroShare,
        String zeroShareInterval) {

    /** In the report's order, by median. Where nothing is random, there is nothing to test or to put an interval on. */
    public static List<ReportRow> of(Comparison comparison, int baseline, boolean isRandom) {
        Figures figures = figuresFor(comparison);
        Function<@Nullable Interval, String> interval =
                bounds -> bounds == null || !isRandom ? "" : figures.range(bounds.low(), bounds.high());

        Figures shares = Figures.forSharesOf(comparison.replications());
        List<ReportRow> rows = new ArrayList<>();
        for (int policy : comparison.byMedian()) {
            Summary summary = comparison.summary(policy);

            Optional<Difference> toBaseline =
                    policy == baseline ? Optional.empty() : Optional.of(comparison.difference(policy, baseline));

            rows.add(new ReportRow(
                    policy,
                    figures.of(summary.median()),
                    figures.of(summary.mean()),
                    isRandom
                            ? comparison
                                    .overNextByMedian(policy)
                                    .map(ReportRow::confidence)
                                    .orElse("")
                            : "",
                    toBaseline.map(gap -> new Figures(0).of(gap.lower())).orElse(""),
                    new Figures(1).of(comparison.timesBest().get(policy)),
                    figures.range(summary.min(), summary.max()),
                    interval.apply(summary.meanInterval()),
                    toBaseline.map(gap -> figures.signed(gap.mean())).orElse(""),
                    toBaseline.map(gap -> interval.apply(gap.interval())).orElse(""),
                    isRandom && policy != baseline && comparison.tellsApart(policy, baseline),
                    figures.of(summary.percentile(90)),
                    figures.of(summary.percentile(95)),
                    figures.of(summary.worstMean()),
                    shares.asPercent(summary.zeroShare()),
                    isRandom ? shares.percentRange(summary.zeroShareInterval()) : ""));
        }
        return rows;
    }

    /** The rounding that suits a cell. */
    public static Figures figuresFor(Comparison comparison) {
        return Figures.around(
                comparison.summaries().stream().mapToDouble(Summary::mean).max().orElseThrow());
    }

    public static Figures figuresFor(Standing standing) {
        return Figures.around(Collections.max(standing.means()));
    }

    private static String confidence(Difference overNext) {
        // A p-value too small for a double is still not certainty.
        return overNext.alwaysTies()
                ? "equal"
                : Figures.percent(Math.min(overNext.confidenceLower(), Math.nextDown(1.0)));
    }
}
