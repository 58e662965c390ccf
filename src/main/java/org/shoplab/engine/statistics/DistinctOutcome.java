package org.shoplab.engine.statistics;

import java.util.ArrayList;
import java.util.Arrays;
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
        // Each sample in turn splits the outcomes found so far, so that one sample at a time is enough.
        int[] outcomeOf = new int[size];
        List<Integer> firsts = List.of();
        for (double[] sample : samples) {
            firsts = split(outcomeOf, sample, Math.min(MOST, size / 2));
            if (firsts.isEmpty()) {
                return List.of();
            }
        }
        return describe(samples, outcomeOf, firsts);
    }

    /** Renumbers the outcomes, and returns the first replication of each. It returns none if they are too many. */
    private static List<Integer> split(int[] outcomeOf, double[] sample, int most) {
        int[] before = outcomeOf.clone();
        List<Integer> firsts = new ArrayList<>();
        for (int replication = 0; replication < sample.length; replication++) {
            int outcome = 0;
            while (outcome < firsts.size()
                    && !(before[firsts.get(outcome)] == before[replication]
                            && Difference.tie(sample[firsts.get(outcome)], sample[replication]))) {
                outcome++;
            }
            if (outcome == most) {
                return List.of();
            }
            if (outcome == firsts.size()) {
                firsts.add(replication);
            }
            outcomeOf[replication] = outcome;
        }
        return firsts;
    }

    private static List<DistinctOutcome> describe(List<double[]> samples, int[] outcomeOf, List<Integer> firsts) {
        int[] counts = new int[firsts.size()];
        Arrays.stream(outcomeOf).forEach(outcome -> counts[outcome]++);
        List<List<Double>> bySample = samples.stream()
                .map(sample -> firsts.stream().map(first -> sample[first]).toList())
                .toList();
        return IntStream.range(0, firsts.size())
                .mapToObj(outcome -> new DistinctOutcome(
                        bySample.stream().map(values -> values.get(outcome)).toList(),
                        firsts.get(outcome) + 1,
                        new Share(counts[outcome], outcomeOf.length)))
                .sorted(Comparator.comparingInt(outcome -> -outcome.share.count()))
                .toList();
    }
}
