package org.shoplab.engine.calendar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How many machines or people are there at each time on the wall clock, from the shop's start and in its unit. The
 * changes are listed until the last holiday or other exception, and those of the week after that repeat for ever.
 */
public final class Availability {
    public static final Availability ALWAYS = constant(1);

    private static final double TOLERANCE = 1e-9;

    /** In any unit. No stretch between two changes is this short, and no rounding this large. */
    private static final double FAR_LESS_THAN_A_SECOND = 1e-6;

    // By change. The first is at time 0.
    private final double[] times;
    private final int[] levels;
    private final double[] sums;

    private final int firstRepeated;
    private final int changesInAWeek;
    private final double week;
    private final double sumOfAWeek;

    /** The last so many changes lie within one week, and repeat. */
    Availability(double[] times, int[] levels, int changesInAWeek, double week) {
        this.times = times;
        this.levels = levels;
        this.changesInAWeek = changesInAWeek;
        this.week = week;
        int last = times.length - 1;
        firstRepeated = times.length - changesInAWeek;
        sums = new double[times.length];
        for (int change = 0; change < last; change++) {
            sums[change + 1] = sums[change] + levels[change] * (times[change + 1] - times[change]);
        }
        sumOfAWeek = changesInAWeek == 0
                ? 0
                : sums[last] - sums[firstRepeated] + levels[last] * (times[firstRepeated] + week - times[last]);
    }

    public static Availability constant(int level) {
        return new Availability(new double[] {0}, new int[] {level}, 0, 0);
    }

    /** When a change comes, counting from the one at time 0. Infinite past the last. */
    public double timeOf(int change) {
        if (change < times.length) {
            return times[change];
        }
        int weeks = changesInAWeek == 0 ? 0 : (change - firstRepeated) / changesInAWeek;
        return weeks == 0 ? Double.POSITIVE_INFINITY : times[listed(change)] + weeks * week;
    }

    /** How many are there from that change on. */
    public int levelAfter(int change) {
        return levels[listed(change)];
    }

    private int listed(int change) {
        return change < times.length ? change : firstRepeated + (change - firstRepeated) % changesInAWeek;
    }

    /** The time by which all exceptions are over and one ordinary week has passed. */
    public double regularBy() {
        return times[times.length - 1] + week;
    }

    public boolean isAlwaysOpen() {
        return times.length == 1 && levels[0] > 0;
    }

    public int levelAt(double time) {
        double just = time + TOLERANCE;
        return levels[lastUpTo(times, just - weeksIn(just, times, week) * week)];
    }

    /** The open time, or the people's time, from 0 to this time. */
    public double sumUntil(double time) {
        double weeks = weeksIn(time, times, week);
        double rest = time - weeks * week;
        int change = lastUpTo(times, rest);
        return weeks * sumOfAWeek + sums[change] + levels[change] * (rest - times[change]);
    }

    public double sumBetween(double from, double to) {
        return sumUntil(to) - sumUntil(from);
    }

    /** The first instant by which so much time has been open: Friday night, not Monday morning. */
    public double firstReaching(double sum) {
        return sum <= TOLERANCE ? 0 : timeOfSum(sum, sum - TOLERANCE);
    }

    /** When work that pauses while this is closed comes to its end. */
    public double finish(double start, double work) {
        return work == 0 ? start : Math.max(start, firstReaching(sumUntil(start) + work));
    }

    /** The time itself if it is open then, and otherwise when it next opens. */
    public double nextOpen(double time) {
        if (levelAt(time) > 0) {
            return time;
        }
        double sum = sumUntil(time + TOLERANCE);
        return timeOfSum(sum, sum + FAR_LESS_THAN_A_SECOND);
    }

    /** The time of a sum, within the open stretch that holds another sum close to it. */
    private double timeOfSum(double sum, double inStretch) {
        double weeks = weeksIn(inStretch, sums, sumOfAWeek);
        int change = lastUpTo(sums, inStretch - weeks * sumOfAWeek);
        double rest = Math.max(0, sum - weeks * sumOfAWeek - sums[change]);
        return weeks * week + times[change] + (rest == 0 ? 0 : rest / levels[change]);
    }

    /** How many whole weeks to take off a time or a sum, to bring it among the listed ones. */
    private double weeksIn(double value, double[] listed, double inAWeek) {
        return changesInAWeek == 0 || value < listed[firstRepeated] + inAWeek
                ? 0
                : Math.floor((value - listed[firstRepeated]) / inAWeek);
    }

    private static int lastUpTo(double[] rising, double value) {
        int low = 0;
        for (int length = rising.length; length > 1; length -= length / 2) {
            low = rising[low + length / 2] <= value ? low + length / 2 : low;
        }
        return low;
    }

    /** Whether this is never less than the sum of the others, each taken so many times. */
    public boolean covers(Map<Availability, Integer> others) {
        record Step(double time, int surplus) {}
        Map<Availability, Integer> factors = new LinkedHashMap<>(Map.of(this, 1));
        others.forEach((other, count) -> factors.merge(other, -count, Integer::sum));
        double end = factors.keySet().stream()
                .mapToDouble(Availability::regularBy)
                .max()
                .orElseThrow();
        List<Step> steps = new ArrayList<>();
        factors.forEach((one, factor) -> {
            // A week further, so that changes that only rounding sets apart are not split by the end.
            for (int change = 0; one.timeOf(change) <= end + week; change++) {
                steps.add(new Step(
                        one.timeOf(change),
                        factor * (one.levelAfter(change) - (change == 0 ? 0 : one.levelAfter(change - 1)))));
            }
        });
        steps.sort(Comparator.comparingDouble(Step::time));
        int surplus = 0;
        for (int index = 0; index < steps.size() && steps.get(index).time <= end; index++) {
            surplus += steps.get(index).surplus;
            if (surplus < 0
                    && (index + 1 == steps.size()
                            || steps.get(index + 1).time > steps.get(index).time + FAR_LESS_THAN_A_SECOND)) {
                return false;
            }
        }
        return true;
    }

    public boolean isTheSameAs(Availability other) {
        return covers(Map.of(other, 1)) && other.covers(Map.of(this, 1));
    }
}
