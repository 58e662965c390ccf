package org.shoplab.engine.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * A plan as the search holds it: a key for each operation, in units of time, and the timetable that comes of placing the
 * operations in the order of their keys. A job's keys never fall along its route.
 */
final class Candidate {
    final double[] key;

    /** The operations by key. */
    final int[] order;

    final double[] start;
    final int[] machine;

    /** The mean weighted tardiness. */
    double cost;

    Candidate(int operations) {
        key = new double[operations];
        order = IntStream.range(0, operations).toArray();
        start = new double[operations];
        machine = new int[operations];
    }

    void copyKeys(Candidate other) {
        System.arraycopy(other.key, 0, key, 0, key.length);
        System.arraycopy(other.order, 0, order, 0, order.length);
    }

    void copyFrom(Candidate other) {
        copyKeys(other);
        System.arraycopy(other.start, 0, start, 0, start.length);
        System.arraycopy(other.machine, 0, machine, 0, machine.length);
        cost = other.cost;
    }

    /** By insertion, which is quick on a list that is nearly sorted. It is stable, and so keeps each job's order. */
    void sortByKey() {
        for (int position = 1; position < order.length; position++) {
            int operation = order[position];
            double own = key[operation];
            int hole = position;
            for (; hole > 0 && key[order[hole - 1]] > own; hole--) {
                order[hole] = order[hole - 1];
            }
            order[hole] = operation;
        }
    }

    /** Sorts the operations as they run, so that each comes after its predecessors, even those that take no time. */
    void sortByTimetable(ShopModel model) {
        for (int operation = 0; operation < key.length; operation++) {
            key[operation] = start[operation] + model.mean(operation) / 2;
        }
        sortByKey();
    }

    /** The mean distance between the two timetables' starts. */
    double distanceTo(Candidate other) {
        double total = 0;
        for (int operation = 0; operation < start.length; operation++) {
            total += Math.abs(start[operation] - other.start[operation]);
        }
        return total / start.length;
    }

    Plan toPlan(ShopModel model) {
        sortByTimetable(model);
        Plan.Writer writer = new Plan.Writer(model.layout());
        Arrays.stream(order).forEach(operation -> writer.add(machine[operation], operation));
        return writer.plan();
    }
}
