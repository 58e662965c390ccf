package org.shoplab.engine.rollout;

import java.util.Arrays;

/**
 * The time of each job's next event, in a tournament tree. A time and its job share one long, whose order is that of the
 * times, so that an update has no branch to mispredict.
 */
final class NextEvents {
    private static final long NEVER = Long.MAX_VALUE;

    private final int leaves;
    private final long[] tree;
    private final double[] times;

    NextEvents(int jobs) {
        leaves = Integer.highestOneBit(2 * jobs - 1);
        tree = new long[2 * leaves];
        times = new double[jobs];
        clear();
    }

    void clear() {
        Arrays.fill(tree, NEVER);
    }

    boolean isEmpty() {
        return tree[1] == NEVER;
    }

    int firstJob() {
        return (int) tree[1] & (leaves - 1);
    }

    double timeOf(int job) {
        return times[job];
    }

    void set(int job, double time) {
        times[job] = time;
        replace(job, (Double.doubleToRawLongBits(time) & -leaves) | job);
    }

    void remove(int job) {
        replace(job, NEVER);
    }

    private void replace(int job, long entry) {
        long least = entry;
        for (int node = leaves + job; node > 1; node >>= 1) {
            tree[node] = least;
            long lead = tree[node ^ 1] - least;
            least += lead & (lead >> 63);
        }
        tree[1] = least;
    }
}
