package org.shoplab.engine.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The replications most worth opening, by their numbers from 1.
 *
 * @param worst by the mean over the policies, as is the median
 * @param widest has the widest gap between the best and the worst policy
 */
public record Highlights(int worst, int median, int widest) {
    /** Takes each policy's value in every replication. */
    public static Highlights of(List<double[]> samples) {
        double[] total = new double[samples.get(0).length];
        samples.forEach(sample -> Arrays.setAll(total, index -> total[index] + sample[index]));
        return new Highlights(
                numberAt(total, true, 0),
                numberAt(total, false, (total.length - 1) / 2),
                numberAt(spreads(samples.size(), samples::get), true, 0));
    }

    /** For each replication, the highest value less the lowest. It holds one sample at a time. */
    public static double[] spreads(int policies, IntFunction<double[]> sampleOf) {
        double[] lowest = sampleOf.apply(0).clone();
        double[] highest = lowest.clone();
        for (int policy = 1; policy < policies; policy++) {
            double[] sample = sampleOf.apply(policy);
            Arrays.setAll(lowest, index -> Math.min(lowest[index], sample[index]));
            Arrays.setAll(highest, index -> Math.max(highest[index], sample[index]));
        }
        Arrays.setAll(highest, index -> highest[index] - lowest[index]);
        return highest;
    }

    private static int numberAt(double[] values, boolean descending, int rank) {
        return Ranks.between(values, descending, rank, rank + 1).findFirst().orElseThrow() + 1;
    }
}
