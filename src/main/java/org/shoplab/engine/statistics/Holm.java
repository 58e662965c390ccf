package org.shoplab.engine.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's (1979) correction, which keeps the chance of any false finding among several tests at the stated level. */
final class Holm {
    private Holm() {}

    /** The adjusted p-values, in the given order. */
    static double[] adjust(double... pValues) {
        List<Integer> ascending = IntStream.range(0, pValues.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> pValues[index]))
                .toList();
        double[] adjusted = new double[pValues.length];
        double highest = 0;
        for (int rank = 0; rank < pValues.length; rank++) {
            int index = ascending.get(rank);
            highest = Math.max(highest, Math.min(1, (pValues.length - rank) * pValues[index]));
            adjusted[index] = highest;
        }
        return adjusted;
    }
}
