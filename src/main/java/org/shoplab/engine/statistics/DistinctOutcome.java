package org.shoplab.engine.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One of the few ways in which a cell can turn out.
 *
 * @param values one for each sample
 * @param firstReplication counts from 1
 */
public record DistinctOutcome(List<Double> values, int firstReplication, Share share) {
    private static final int MOST = 12;

    /** The most frequent first. There are none unless they are few, and come up at least twice on average. */
    public static List<DistinctOutcome> among(List<double[]> samples) {
        int size = samples.get(0).length;
        List<Integer> firsts = new ArrayList<>();
        int[] counts = new int[MOST];
        for (int replication = 0; replication < size; replication++) {
            int outcome = 0;
            while (outcome < firsts.size() && !agree(samples, firsts.get(outcome), replication)) {
                outcome++;
            }
            if (outcome == Math.min(MOST, size / 2)) {
                return List.of();
            }
            if (counts[outcome]++ == 0) {
                firsts.add(replication);
            }
        }
        return IntStream.range(0, firsts.size())
                .mapToObj(outcome -> new DistinctOutcome(
                        samples.stream()
                                .map(sample -> sample[firsts.get(outcome)])
                                .toList(),
                        firsts.get(outcome) + 1,
                        new Share(counts[outcome], size)))
                .sorted(Comparator.comparingInt(outcome -> -outcome.share.count()))
                .toList();
    }

    private static boolean agree(List<double[]> samples, int one, int other) {
        return samples.stream().allMatch(sample -> Difference.tie(sample[one], sample[other]));
    }
}
