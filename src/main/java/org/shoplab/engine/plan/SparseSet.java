package org.shoplab.engine.plan;

/** Some of the numbers below a bound. Listing and clearing it cost only as much as it holds. */
final class SparseSet {
    private final boolean[] contains;
    private final int[] members;
    private int size;

    SparseSet(int bound) {
        contains = new boolean[bound];
        members = new int[bound + 1];
    }

    void add(int number) {
        members[size] = number;
        size += contains[number] ? 0 : 1;
        contains[number] = true;
    }

    int size() {
        return size;
    }

    /** In the order in which they were added. */
    int get(int position) {
        return members[position];
    }

    void clear() {
        while (size > 0) {
            contains[members[--size]] = false;
        }
    }
}
