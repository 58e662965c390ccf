package org.shoplab.engine.comparison;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.policy.PolicySpec;

/** Which policies of each side meet which of the baseline: each its counterpart, and the best the best. */
record Opponents(List<Match<String>> policies, Match<String> best) {
    static Opponents of(List<Optional<Side>> sides, List<Match<String>> policies, Measure measure) {
        List<Optional<Integer>> lowest = sides.stream()
                .map(side -> side.map(found -> found.by(measure).byMean().get(0)))
                .toList();
        return new Opponents(policies, new Match<>("best", lowest));
    }

    /** The sides are cells of these results. */
    static Opponents withinARun(Results results, List<Optional<Side>> sides, Measure measure) {
        List<String> labels = results.experiment().scenario().policies().stream()
                .map(PolicySpec::label)
                .toList();
        return of(sides, Match.byKey(Collections.nCopies(sides.size(), labels)), measure);
    }

    List<Change.Pair> pairsOf(int side) {
        return Stream.concat(policies.stream(), Stream.of(best))
                .flatMap(match -> pairOf(match, side).stream())
                .distinct()
                .toList();
    }

    /** Absent unless both the baseline and this side have the policy. */
    static Optional<Change.Pair> pairOf(Match<String> match, int side) {
        return match.positions()
                .get(0)
                .flatMap(baseline -> match.positions().get(side).map(own -> new Change.Pair(own, baseline)));
    }
}
