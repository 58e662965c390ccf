package org.shoplab.engine.comparison;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.statistics.Contrast;

/** One policy's mean on a side minus one policy's on the baseline, before any correction. */
public record Change(Pair pair, Contrast contrast) {
    /** The positions of the two policies in their own scenarios. */
    public record Pair(int policy, int baselinePolicy) {}

    /** From one cell to another: each policy against itself, and the best against the best. */
    public static List<Change> withinARun(Results results, int baselineCell, int cell, Measure measure) {
        Side baseline = new Side(results, baselineCell);
        Side side = new Side(results, cell);
        Opponents opponents = Opponents.withinARun(results, List.of(Optional.of(baseline), Optional.of(side)), measure);
        return between(baseline, side, opponents.pairsOf(1), measure);
    }

    static List<Change> between(Side baseline, Side side, List<Pair> pairs, Measure measure) {

        BiFunction<double[], double[], Contrast> subtraction = side.against(baseline);
        return pairs.stream()
                .map(pair -> new Change(
                        pair,
                        subtraction.apply(
                                side.sample(pair.policy, measure), baseline.sample(pair.baselinePolicy, measure))))
                .toList();
    }
}
