package org.shoplab.engine.simulation;

/** The busy machines by the time that they will finish: a binary heap on primitive arrays. */
final class CompletionQueue {
    private final double[] times;
    private final int[] machines;
    private int size;

    CompletionQueue(int machineCount) {
        times = new double[machineCount];
        machines = new int[machineCount];
    }

    void clear() {
        size = 0;
    }

    /** Infinite when no machine is busy. */
    double nextTime() {
        return size == 0 ? Double.POSITIVE_INFINITY : times[0];
    }

    void add(int machine, double time) {
        int hole = size++;
        while (hole > 0 && times[(hole - 1) / 2] > time) {
            hole = fill(hole, (hole - 1) / 2);
        }
        times[hole] = time;
        machines[hole] = machine;
    }

    int removeNext() {
        int machine = machines[0];
        int last = --size;
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            if (child + 1 < size && times[child + 1] < times[child]) {
                child++;
            }
            if (times[child] >= times[last]) {
                break;
            }
            hole = fill(hole, child);
        }
        fill(hole, last);
        return machine;
    }

    /** Moves an entry into the hole, and returns the hole that this leaves. */
    private int fill(int hole, int from) {
        times[hole] = times[from];
        machines[hole] = machines[from];
        return from;
    }
}
