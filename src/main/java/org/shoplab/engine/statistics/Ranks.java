package org.shoplab.engine.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds where the values of given ranks stand, without boxing a million of them. */
public final class Ranks {
    private Ranks() {}

    /** The positions that would come from one rank up to another, with ties by position. */
    public static IntStream between(double[] values, boolean descending, int from, int to) {
        double[] keys = Arrays.stream(values)
                .map(value -> descending ? 0 - value : value)
                .toArray();
        double[] sorted = keys.clone();
        Arrays.sort(sorted);
        int before = (int)
                Arrays.stream(sorted, 0, from).filter(key -> key < sorted[from]).count();
        return Arrays.stream(sorted, from, to)
                .distinct()
                .boxed()
                .flatMapToInt(key -> IntStream.range(0, keys.length).filter(index -> keys[index] == key))
                .skip(from - before)
                .limit(to - from);
    }
}
