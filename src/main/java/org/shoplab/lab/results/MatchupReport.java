package org.shoplab.lab.results;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.comparison.Matchup;
import org.shoplab.engine.statistics.Contrast;
import org.shoplab.engine.statistics.Interval;
import org.shoplab.engine.statistics.Summary;

/** A {@link Matchup} for scripts: each policy, and the best, on each side. A side that lacks one is null there. */
public record MatchupReport(List<PolicyLine> policies, PolicyLine best) {
    public record PolicyLine(String policy, List<@Nullable PolicyResult> results) {}

    /** The difference is this mean minus the baseline's. */
    public record PolicyResult(
            String policy,
            double mean,
            @Nullable Interval interval,
            double median,
            double p95,
            @Nullable Contrast difference) {}

    public static MatchupReport of(Matchup matchup) {
        return new MatchupReport(
                matchup.lines().stream().map(MatchupReport::line).toList(), line(matchup.best()));
    }

    private static PolicyLine line(Matchup.Line line) {
        List<@Nullable PolicyResult> results = new ArrayList<>();
        line.entries()
                .forEach(entry -> results.add(entry.map(MatchupReport::result).orElse(null)));
        return new PolicyLine(line.label(), results);
    }

    private static PolicyResult result(Matchup.Entry entry) {
        Summary summary = entry.summary();
        return new PolicyResult(
                entry.spec().label(),
                summary.mean(),
                summary.meanInterval(),
                summary.median(),
                summary.percentile(95),
                entry.change());
    }
}
