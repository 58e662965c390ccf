package org.shoplab.engine.simulation;

import java.util.Arrays;

/** Numbers that are each due at a time, in a binary heap. Of those that tie, the lowest comes first. */
final class Timers {
    private double[] times = new double[8];
    private int[] items = new int[8];
    private int size;

    void clear() {
        size = 0;
    }

    /** Infinite when there is none. */
    double nextTime() {
        return size == 0 ? Double.POSITIVE_INFINITY : times[0];
    }

    int next() {
        return items[0];
    }

    void add(int item, double time) {
        if (size == items.length) {
            times = Arrays.copyOf(times, 2 * size);
            items = Arrays.copyOf(items, 2 * size);
        }
        int hole = size++;
        for (; hole > 0 && isBefore(time, item, (hole - 1) / 2); hole = (hole - 1) / 2) {
            put(hole, times[(hole - 1) / 2], items[(hole - 1) / 2]);
        }
        put(hole, time, item);
    }

    int removeNext() {
        int first = items[0];
        int last = --size;
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            child += child + 1 < size && isBefore(times[child + 1], items[child + 1], child) ? 1 : 0;
            if (isBefore(times[last], items[last], child)) {
                break;
            }
            put(hole, times[child], items[child]);
            hole = child;
        }
        put(hole, times[last], items[last]);
        return first;
    }

    private boolean isBefore(double time, int item, int position) {
        return time < times[position] || (time == times[position] && item < items[position]);
    }

    private void put(int position, double time, int item) {
        times[position] = time;
        items[position] = item;
    }
}
