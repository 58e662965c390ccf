package org.shoplab.testing.checker;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Those of a crew who are left over by the work that has been given its people so far. */
final class People implements Count {
    private final Count present;
    private final NavigableMap<Double, Integer> takenFrom = new TreeMap<>(Map.of(Double.NEGATIVE_INFINITY, 0));

    People(Count present) {
        this.present = present;
    }

    void takeOne(double from, double to) {
        takenFrom.put(to, takenAt(to));
        takenFrom.put(from, takenAt(from));
        takenFrom.subMap(from, to).replaceAll((time, taken) -> taken + 1);
    }

    @Override
    public int at(double time) {
        return present.at(time) - takenAt(time);
    }

    @Override
    public double steadyUntil(double time) {
        Double next = takenFrom.higherKey(time);
        return Math.min(present.steadyUntil(time), next == null ? Double.POSITIVE_INFINITY : next);
    }

    private int takenAt(double time) {
        return takenFrom.floorEntry(time).getValue();
    }
}
