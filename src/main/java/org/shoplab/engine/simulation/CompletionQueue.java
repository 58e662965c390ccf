package org.shoplab.engine.simulation;

import java.util.Arrays;

/**
 * The machines by the time that they will finish, in a tournament tree whose updates have no branch to mispredict. Times
 * are never negative, so their bits are in the same order as they are. A key is those bits with the machine's number in
 * place of the last few, and only keys that agree in all the rest need the times themselves.
 */
final class CompletionQueue {
    private static final long IDLE = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

    /** A power of two. */
    private final int leaves;

    private final double[] ends;

    /** By node, from the root at 1: the key of the first machine at or below it. */
    private final long[] keys;

    CompletionQueue(int machineCount) {
        leaves = Integer.highestOneBit(2 * machineCount - 1);
        ends = new double[leaves];
        keys = new long[2 * leaves];
        clear();
    }

    void clear() {
        Arrays.fill(ends, Double.POSITIVE_INFINITY);
        for (int node = keys.length - 1; node > 0; node--) {
            keys[node] = node < leaves ? keys[2 * node] : idleKey(node - leaves);
        }
    }

    /** Infinite when no machine is busy. */
    double nextTime() {
        return ends[machineOf(keys[1])];
    }

    void add(int machine, double time) {
        ends[machine] = time;
        replace(machine, (Double.doubleToRawLongBits(time) & -leaves) | machine);
    }

    int removeNext() {
        int machine = machineOf(keys[1]);
        remove(machine);
        return machine;
    }

    /** Returns the time that the machine had. */
    double remove(int machine) {
        double time = ends[machine];
        ends[machine] = Double.POSITIVE_INFINITY;
        replace(machine, idleKey(machine));
        return time;
    }

    private void replace(int machine, long key) {
        long first = key;
        for (int node = leaves + machine; node > 1; node >>= 1) {
            keys[node] = first;
            long rival = keys[node ^ 1];
            if ((rival ^ first) < leaves) {
                first = ends[machineOf(rival)] < ends[machineOf(first)] ? rival : first;
            } else {
                long lead = rival - first;
                first += lead & (lead >> 63);
            }
        }
        keys[1] = first;
    }

    /** After every time, and far enough from each other machine's never to need a closer look. */
    private long idleKey(int machine) {
        return IDLE + (long) machine * leaves + machine;
    }

    private int machineOf(long key) {
        return (int) key & (leaves - 1);
    }
}
