package org.shoplab.engine.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Axis;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.statistics.Contrast;
import org.shoplab.engine.statistics.Summary;

/**
 * Several cells held against the first, policy by policy and best against best. The p-values are corrected over all of it.
 *
 * @param sides empty where a run has no such cell
 */
public record Matchup(Measure measure, List<Optional<Side>> sides, List<Line> lines, Line best) {
    /**
     * A policy on one side.
     *
     * @param policy its position in that side's own scenario
     * @param change its mean minus the baseline's; absent on the baseline, and where the two cannot be compared
     */
    public record Entry(
            int policy,
            PolicySpec spec,
            Summary summary,
            @Nullable Contrast change) {}

    /** One policy across the sides, or the one with the lowest mean on each. */
    public record Line(String label, List<Optional<Entry>> entries) {}

    /** Gives the changes of these pairs of policies from the baseline to a side. */
    public interface Subtraction {
        List<Change> between(Side baseline, Side side, List<Change.Pair> pairs);
    }

    private record Test(int side, Change.Pair pair) {}

    /** The cells along a swept condition, from its first value. */
    public static Matchup along(Axis axis, Results results, int cell, Measure measure) {
        return along(axis, results, cell, measure, fromSamples(measure));
    }

    private static Subtraction fromSamples(Measure measure) {
        return (baseline, side, pairs) -> Change.between(baseline, side, pairs, measure);
    }

    /** The same, for a caller that has the changes at hand. */
    public static Matchup along(Axis axis, Results results, int cell, Measure measure, Subtraction subtraction) {
        List<Optional<Side>> sides = axis.through(cell).stream()
                .map(other -> Optional.of(new Side(results, other)))
                .toList();
        return of(sides, Opponents.withinARun(results, sides, measure), measure, subtraction);
    }

    static Matchup of(List<Optional<Side>> sides, List<Match<String>> policies, Measure measure) {
        return of(sides, Opponents.of(sides, policies, measure), measure, fromSamples(measure));
    }

    private static Matchup of(
            List<Optional<Side>> sides, Opponents opponents, Measure measure, Subtraction subtraction) {
        Map<Test, Contrast> changes = sides.get(0)
                .map(baseline -> test(baseline, sides, opponents, measure, subtraction))
                .orElse(Map.of());
        return new Matchup(
                measure,
                sides,
                opponents.policies().stream()
                        .map(match -> lineOf(match, sides, measure, changes))
                        .toList(),
                lineOf(opponents.best(), sides, measure, changes));
    }

    private static Line lineOf(
            Match<String> match, List<Optional<Side>> sides, Measure measure, Map<Test, Contrast> changes) {
        return new Line(
                match.subject(),
                IntStream.range(0, sides.size())
                        .mapToObj(index -> {
                            Optional<Contrast> change =
                                    Opponents.pairOf(match, index).map(pair -> changes.get(new Test(index, pair)));
                            return sides.get(index)
                                    .flatMap(side -> match.positions()
                                            .get(index)
                                            .map(policy -> entryOf(side, policy, measure, change.orElse(null))));
                        })
                        .toList());
    }

    private static Entry entryOf(Side side, int policy, Measure measure, @Nullable Contrast change) {
        PolicySpec spec = side.experiment().scenario().policies().get(policy);
        return new Entry(policy, spec, side.by(measure).summary(policy), change);
    }

    private static Map<Test, Contrast> test(
            Side baseline, List<Optional<Side>> sides, Opponents opponents, Measure measure, Subtraction subtraction) {
        List<Test> tests = new ArrayList<>();
        List<Contrast> contrasts = new ArrayList<>();
        for (int index = 1; index < sides.size(); index++) {
            Side side = sides.get(index).orElse(null);
            if (side == null || (measure.isTime() && !side.sharesAUnitWith(baseline))) {
                continue;
            }
            for (Change change : subtraction.between(baseline, side, opponents.pairsOf(index))) {
                tests.add(new Test(index, change.pair()));
                contrasts.add(change.contrast());
            }
        }
        List<Contrast> corrected = Contrast.corrected(contrasts);
        return IntStream.range(0, tests.size()).boxed().collect(Collectors.toMap(tests::get, corrected::get));
    }
}
