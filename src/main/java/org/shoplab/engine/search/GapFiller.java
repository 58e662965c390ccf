package org.shoplab.engine.search;

import java.util.Arrays;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.uncertainty.ShopModel;

/** Makes a candidate's timetable under mean durations. Each operation in turn takes the earliest gap in its group that holds it. */
final class GapFiller {
    private final ShopModel model;
    private final Layout layout;
    private final double[] jobReady;

    // For each machine, what it has been given so far, in order of time.
    private final double[][] starts;
    private final double[][] ends;
    private final int[] counts;

    // The gap that was found last.
    private int gapPosition;
    private double gapStart;

    GapFiller(ShopModel model) {
        this.model = model;
        layout = model.layout();
        jobReady = new double[layout.jobCount()];
        counts = new int[layout.machineCount()];
        starts = new double[counts.length][1];
        ends = new double[counts.length][1];
    }

    /** Returns the weighted tardiness. It gives up as soon as that is over the limit. */
    double fill(Candidate candidate, double limit) {
        Arrays.fill(counts, 0);
        for (int job = 0; job < jobReady.length; job++) {
            jobReady[job] = model.release(job);
        }
        double tardiness = 0;
        for (int position = 0; position < candidate.order.length && tardiness <= limit; position++) {
            int operation = candidate.order[position];
            int job = layout.jobOf(operation);
            double duration = model.mean(operation);
            int machine = findGap(layout.groupOf(operation), jobReady[job], duration);
            jobReady[job] = gapStart + duration;
            occupyGap(machine, jobReady[job]);
            candidate.start[operation] = gapStart;
            candidate.machine[operation] = machine;
            if (operation == layout.lastOperation(job)) {
                tardiness += model.weight(job) * Ties.tardiness(jobReady[job], model.due(job));
            }
        }
        return tardiness;
    }

    /** Returns the machine. Among those that can start at once it takes the longest idle, which leaves most room for delays. */
    private int findGap(int group, double ready, double duration) {
        int best = layout.firstMachine(group);
        findGapOn(best, ready, duration);
        if (best == layout.lastMachine(group)) {
            return best;
        }
        double earliest = gapStart;
        double longestIdle = idleSince(best);
        for (int machine = best + 1; machine <= layout.lastMachine(group); machine++) {
            findGapOn(machine, ready, duration);
            if (gapStart < earliest || (gapStart == earliest && idleSince(machine) < longestIdle)) {
                best = machine;
                earliest = gapStart;
                longestIdle = idleSince(machine);
            }
        }
        findGapOn(best, ready, duration);
        return best;
    }

    private double idleSince(int machine) {
        return gapPosition == 0 ? 0 : ends[machine][gapPosition - 1];
    }

    private void findGapOn(int machine, double ready, double duration) {
        double[] begun = starts[machine];
        double[] ended = ends[machine];
        int count = counts[machine];
        int position = count;
        while (position > 0 && ended[position - 1] > ready) {
            position--;
        }
        double start = ready;
        while (position < count && start + duration > begun[position]) {
            start = ended[position++];
        }
        gapPosition = position;
        gapStart = start;
    }

    private void occupyGap(int machine, double end) {
        int count = counts[machine]++;
        if (count == starts[machine].length) {
            starts[machine] = Arrays.copyOf(starts[machine], 2 * count);
            ends[machine] = Arrays.copyOf(ends[machine], 2 * count);
        }
        double[] begun = starts[machine];
        double[] ended = ends[machine];
        for (int position = count; position > gapPosition; position--) {
            begun[position] = begun[position - 1];
            ended[position] = ended[position - 1];
        }
        begun[gapPosition] = gapStart;
        ended[gapPosition] = end;
    }
}
