package org.shoplab.engine.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.KthSelector;

/** Finds where the values of given ranks stand, without sorting a million of them. */
public final class Ranks {
    private Ranks() {}

    /** The positions that would come from one rank up to another, with ties by position. */
    public static IntStream between(double[] values, boolean descending, int from, int to) {
        double[] keys = Arrays.stream(values)
                .map(value -> descending ? 0 - value : value)
                .toArray();
        double[] partitioned = keys.clone();
        double lowest = new KthSelector().select(partitioned, null, from);
        double highest = to - from == 1 ? lowest : new KthSelector().select(partitioned, null, to - 1);
        int before = (int) Arrays.stream(keys).filter(key -> key < lowest).count();
        return Arrays.stream(keys)
                .filter(key -> key >= lowest && key <= highest)
                .sorted()
                .distinct()
                .boxed()
                .flatMapToInt(key -> IntStream.range(0, keys.length).filter(index -> keys[index] == key))
                .skip(from - before)
                .limit(to - from);
    }
}
