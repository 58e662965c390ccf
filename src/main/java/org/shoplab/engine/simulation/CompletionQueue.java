package org.shoplab.engine.simulation;

import java.util.Arrays;

/**
 * The machines by the time that they will finish, in a tournament tree. Times are never negative, so their bits are in
 * the same order as they are, and an update has no branch to mispredict.
 */
final class CompletionQueue {
    private static final long NEVER = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

    private final int leaves;

    // By node, from the root at 1: the earliest time below it, and the machine that has that time.
    private final long[] times;
    private final int[] machines;

    CompletionQueue(int machineCount) {
        leaves = Integer.highestOneBit(2 * machineCount - 1);
        times = new long[2 * leaves];
        machines = new int[times.length];
        clear();
    }

    void clear() {
        Arrays.fill(times, NEVER);
    }

    /** Infinite when no machine is busy. */
    double nextTime() {
        return Double.longBitsToDouble(times[1]);
    }

    void add(int machine, double time) {
        replace(machine, Double.doubleToRawLongBits(time));
    }

    int removeNext() {
        int machine = machines[1];
        replace(machine, NEVER);
        return machine;
    }

    private void replace(int machine, long time) {
        long earliest = time;
        int first = machine;
        for (int node = leaves + machine; node > 1; node >>= 1) {
            times[node] = earliest;
            machines[node] = first;
            long lead = times[node ^ 1] - earliest;
            long ifEarlier = lead >> 63;
            earliest += lead & ifEarlier;
            first ^= (first ^ machines[node ^ 1]) & (int) ifEarlier;
        }
        times[1] = earliest;
        machines[1] = first;
    }
}
