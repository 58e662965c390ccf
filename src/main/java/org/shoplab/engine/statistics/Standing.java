package org.shoplab.engine.statistics;

import java.util.List;

/**
 * A {@link Comparison} in brief. It grows with the samples and not with their pairs, so every cell's can be held at once.
 *
 * @param leaders the sample with the lowest mean, then those that cannot be told apart from it
 * @param winners the leaders by position, if they never differ from one another and all the others are worse; else none
 */
public record Standing(List<Double> means, List<Integer> leaders, List<Integer> winners, boolean medianDisagrees) {
    public static Standing of(Comparison comparison, boolean isRandom) {
        List<Integer> leaders = comparison.leaders(isRandom);
        boolean isClear = leaders.size() < comparison.summaries().size()
                && leaders.stream()
                        .skip(1)
                        .allMatch(other ->
                                comparison.difference(leaders.get(0), other).alwaysTies());
        return new Standing(
                comparison.summaries().stream().map(Summary::mean).toList(),
                leaders,
                isClear ? leaders.stream().sorted().toList() : List.of(),
                comparison.favouredByMedian().isPresent());
    }
}
