package org.shoplab.engine.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Several samples of one measure, paired by replication, where lower is better. Samples are known by their position.
 *
 * @param timesBest for each sample, the replications in which it was lowest, with ties split equally
 * @param pairs each sample minus each later one, with p-values corrected by Holm's method over all pairs
 */
public record Comparison(List<Summary> summaries, List<Double> timesBest, List<Pair> pairs) {
    static final double SIGNIFICANCE = 0.05;

    /** The first sample minus the second. */
    public record Pair(int first, int second, Difference difference) {}

    /** It holds two samples at a time, so the list may fetch each when it is asked for. */
    public static Comparison of(List<double[]> samples) {
        return new Comparison(samples.stream().map(Summary::of).toList(), timesBest(samples), pairs(samples));
    }

    private static List<Pair> pairs(List<double[]> samples) {
        List<Pair> pairs = new ArrayList<>();
        for (int first = 0; first < samples.size(); first++) {
            double[] sample = samples.get(first);
            for (int second = first + 1; second < samples.size(); second++) {
                pairs.add(new Pair(first, second, Difference.of(sample, samples.get(second))));
            }
        }
        double[] adjusted = Holm.adjust(
                pairs.stream().mapToDouble(pair -> pair.difference().p()).toArray());
        for (int index = 0; index < adjusted.length; index++) {
            Pair pair = pairs.get(index);
            pairs.set(
                    index,
                    new Pair(pair.first(), pair.second(), pair.difference().withP(adjusted[index])));
        }
        return List.copyOf(pairs);
    }

    private static List<Double> timesBest(List<double[]> samples) {
        double[] lowest = samples.get(0).clone();
        for (double[] sample : samples) {
            Arrays.setAll(lowest, index -> Math.min(lowest[index], sample[index]));
        }
        int[] winners = new int[lowest.length];
        for (double[] sample : samples) {
            Arrays.setAll(winners, index -> winners[index] + (Difference.tie(lowest[index], sample[index]) ? 1 : 0));
        }
        List<Double> timesBest = new ArrayList<>();
        for (double[] sample : samples) {
            double wins = 0;
            for (int index = 0; index < lowest.length; index++) {
                wins += Difference.tie(lowest[index], sample[index]) ? 1.0 / winners[index] : 0;
            }
            timesBest.add(wins);
        }
        return List.copyOf(timesBest);
    }

    public Summary summary(int sample) {
        return summaries.get(sample);
    }

    public int replications() {
        return summary(0).size();
    }

    /** One sample minus another. */
    public Difference difference(int first, int second) {
        if (first > second) {
            return difference(second, first).reversed();
        }
        return pairs.stream()
                .filter(pair -> pair.first() == first && pair.second() == second)
                .findFirst()
                .orElseThrow()
                .difference();
    }

    /** Whether the two means differ by more than chance would explain. */
    public boolean tellsApart(int first, int second) {
        return difference(first, second).p() < SIGNIFICANCE;
    }

    /** The sample with the lowest mean, then those that cannot be told apart from it. Without luck, any difference tells. */
    public List<Integer> leaders(boolean isRandom) {
        List<Integer> ranking = byMean();
        int best = ranking.get(0);
        return ranking.stream()
                .filter(sample -> sample == best
                        || (isRandom
                                ? !tellsApart(best, sample)
                                : difference(best, sample).alwaysTies()))
                .toList();
    }

    /** The report's order of rows; the mean breaks ties. */
    public List<Integer> byMedian() {
        return orderedBy(Comparator.comparingDouble(Summary::median).thenComparingDouble(Summary::mean));
    }

    /** The sample with the lowest median, if that is below the median of the sample with the lowest mean. */
    public Optional<Integer> favouredByMedian() {
        double leading = summary(byMean().get(0)).median();
        return Optional.of(byMedian().get(0))
                .filter(sample -> !Difference.tie(leading, summary(sample).median()));
    }

    /** A sample minus the one in the next row; the last row has none. */
    public Optional<Difference> overNextByMedian(int sample) {
        return byMedian().stream()
                .dropWhile(other -> other != sample)
                .skip(1)
                .findFirst()
                .map(next -> difference(sample, next));
    }

    public List<Integer> byMean() {
        return orderedBy(Comparator.comparingDouble(Summary::mean));
    }

    private List<Integer> orderedBy(Comparator<Summary> order) {
        return IntStream.range(0, summaries.size())
                .boxed()
                .sorted(Comparator.comparing(this::summary, order))
                .toList();
    }
}
