package org.shoplab.engine.comparison;

import java.util.List;
import java.util.Optional;

/**
 * A cell or a policy, and where each run has it.
 *
 * @param positions one for each run; empty where that run has no counterpart
 */
public record Match<T>(T subject, List<Optional<Integer>> positions) {
    /** Takes each run's keys in its own order. The matches come in the order in which their keys first appear. */
    static <K> List<Match<K>> byKey(List<List<K>> runs) {
        return runs.stream()
                .flatMap(List::stream)
                .distinct()
                .map(key -> new Match<>(
                        key,
                        runs.stream()
                                .map(keys -> Optional.of(keys.indexOf(key)).filter(position -> position >= 0))
                                .toList()))
                .toList();
    }

    /** Whether the baseline and some other run have it. */
    public boolean isComparable() {
        return positions.get(0).isPresent() && positions.stream().skip(1).anyMatch(Optional::isPresent);
    }
}
