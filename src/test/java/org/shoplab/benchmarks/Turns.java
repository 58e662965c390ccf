package org.shoplab.benchmarks;

import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** Times two things in turns, so that a slow spell of the machine falls on both. */
final class Turns {
    private static final int TURNS = 5;

    private Turns() {}

    /** Prints the median and the range of each, and of their ratio. A time that is not a number is left out. */
    static void compare(String aboveName, Callable<Double> above, String belowName, Callable<Double> below)
            throws Exception {
        DescriptiveStatistics aboveTimes = new DescriptiveStatistics();
        DescriptiveStatistics belowTimes = new DescriptiveStatistics();
        DescriptiveStatistics ratios = new DescriptiveStatistics();
        for (int turn = 0; turn < TURNS; turn++) {
            aboveTimes.addValue(above.call());
            belowTimes.addValue(below.call());
            ratios.addValue(aboveTimes.getElement(turn) / belowTimes.getElement(turn));
        }
        print(aboveName, aboveTimes);
        print(belowName, belowTimes);
        print("  their ratio", ratios);
    }

    private static void print(String name, DescriptiveStatistics turns) {
        if (!Double.isNaN(turns.getMean())) {
            System.out.printf(
                    Locale.ROOT,
                    "%s: %,.2f (%,.2f to %,.2f)%n",
                    name,
                    turns.getPercentile(50),
                    turns.getMin(),
                    turns.getMax());
        }
    }
}
