package org.shoplab.engine.rollout;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Finishes one future under a base policy. It only estimates, and a replication needs tens of thousands of them, so it is a
 * bare sketch of the simulator: it counts machines without naming them, keeps no schedule and allocates nothing.
 */
public final class Rollout {
    /** As the first choice, leaves it to the base policy. */
    public static final int AS_BASE = -2;

    /** However overdue a running operation is, it is expected to take this many standard deviations more. */
    private static final double LEAST_LEFT = 0.7;

    private final Situation situation;
    private final ShopModel model;
    private final Layout layout;
    private final NextEvents events;

    /** For each group, the operations that wait for it or are on their way. */
    private final int[][] lines;

    private final int[] lineLength;
    private final int[] arrivedCount;
    private final int[] idle;

    /** For each group, when an operation last ended there. */
    private final double[] lastEnd;

    /** For each job, the operation that it last ran, or {@link Layout#NONE} before the first. */
    private final int[] running;

    // By operation, while it is in a line.
    private final boolean[] hasArrived;
    private final double[] expectedAt;
    private final double[] leastDelay;

    private Priorities base;
    private float[] durations;
    private double now;
    /** The playing stops at the first event by which this many more operations have started. */
    private int startsLeft;

    public Rollout(Situation situation, Priorities base) {
        this.situation = situation;
        this.base = base;
        model = situation.model();
        layout = model.layout();
        events = new NextEvents(layout.jobCount());
        lineLength = new int[layout.groupCount()];
        IntStream.range(0, layout.operationCount()).forEach(operation -> lineLength[layout.groupOf(operation)]++);
        lines = Arrays.stream(lineLength).mapToObj(int[]::new).toArray(int[][]::new);
        arrivedCount = new int[lines.length];
        idle = new int[lines.length];
        lastEnd = new double[idle.length];
        running = new int[layout.jobCount()];
        hasArrived = new boolean[layout.operationCount()];
        expectedAt = new double[hasArrived.length];
        leastDelay = new double[hasArrived.length];
        durations = situation.durations(0);
    }

    public void use(Priorities other) {
        base = other;
    }

    /** What the base policy would do for the group whose turn it is: an operation, or {@link Policy#WAIT}. */
    public int baseChoice() {
        begin(0);
        int position = nextToStart(situation.firstToChoose);
        int choice = position == NONE ? Policy.WAIT : lines[situation.firstToChoose][position];
        events.clear();
        return choice;
    }

    /**
     * The replication's whole weighted tardiness in one future.
     *
     * @param firstChoice an operation for the group whose turn it is, {@link Policy#WAIT}, or {@link #AS_BASE}
     */
    public double play(int future, int firstChoice) {
        begin(future);
        return finish(firstChoice);
    }

    /** Narrows the situation to what is running and the next so many operations that the base policy would start. */
    public void narrowTo(int horizon) {
        if (horizon >= layout.operationCount()) {
            return;
        }
        begin(0);
        startsLeft = horizon;
        finish(AS_BASE);
        events.clear();
        situation.reachTo(job -> Math.max(running[job], situation.firstUnstarted(job) - 1));
    }

    private double finish(int firstChoice) {
        int group = situation.firstToChoose;
        if (firstChoice >= 0) {
            start(group, positionIn(group, firstChoice));
        }
        for (int next = firstChoice == Policy.WAIT ? group + 1 : group; next < lines.length; next++) {
            dispatch(next);
        }
        double tardiness = situation.incurred + playOut();
        // A group that was left waiting may have seen nothing arrive.
        for (int next = 0; next < lines.length; next++) {
            dispatch(next);
        }
        return tardiness + playOut();
    }

    private void begin(int future) {
        now = situation.now;
        durations = situation.durations(future);
        float[] timeLeft = situation.timeLeft(future);
        Arrays.fill(lineLength, 0);
        Arrays.fill(arrivedCount, 0);
        System.arraycopy(situation.idle, 0, idle, 0, idle.length);
        Arrays.fill(lastEnd, situation.now);
        startsLeft = Integer.MAX_VALUE;
        for (int index = 0; index < situation.openCount; index++) {
            int job = situation.open[index];
            int operation = situation.current[job];
            running[job] = NONE;
            if (situation.elapsed[job] >= 0) {
                run(operation, now - situation.elapsed[job], now + timeLeft[job]);
            } else {
                announce(operation, model.release(job), 0);
                if (situation.isReleased[job]) {
                    arrive(operation);
                } else {
                    events.set(job, model.release(job));
                }
            }
        }
    }

    /** Returns the weighted tardiness of the jobs that end, plus the price of the machines' time to those that do not. */
    private double playOut() {
        double tardiness = 0;
        while (startsLeft > 0 && !events.isEmpty()) {
            int job = events.firstJob();
            now = events.timeOf(job);
            events.remove(job);
            int ended = running[job];
            int next = ended == NONE ? layout.firstOperation(job) : ended + 1;
            if (ended != NONE) {
                idle[layout.groupOf(ended)]++;
                lastEnd[layout.groupOf(ended)] = now;
            }
            if (next > layout.lastOperation(job)) {
                tardiness += model.weight(job) * Math.max(0, now - model.due(job));
            } else if (next <= situation.last[job]) {
                arrive(next);
                dispatch(layout.groupOf(next));
            }
            if (ended != NONE) {
                dispatch(layout.groupOf(ended));
            }
        }
        for (int group = 0; group < lastEnd.length; group++) {
            tardiness += situation.price[group] * (lastEnd[group] - situation.now);
        }
        return tardiness;
    }

    private void dispatch(int group) {
        for (int position = nextToStart(group); position != NONE; position = nextToStart(group)) {
            start(group, position);
        }
    }

    /** A position in the line, or {@link Layout#NONE} if each idle machine is kept for a more urgent operation on its way. */
    private int nextToStart(int group) {
        int[] line = lines[group];
        for (int kept = 0; kept < idle[group] && arrivedCount[group] > 0; kept++) {
            int position = mostUrgent(line, kept, lineLength[group]);
            int operation = line[position];
            if (hasArrived[operation]) {
                return position;
            }
            line[position] = line[kept];
            line[kept] = operation;
        }
        return NONE;
    }

    private int mostUrgent(int[] line, int from, int to) {
        if (to - from == 1) {
            return from;
        }
        int best = from;
        double least = Double.POSITIVE_INFINITY;
        for (int position = from; position < to; position++) {
            int operation = line[position];
            double score = base.rank[operation]
                    + base.slackWeight * Math.max(0, base.urgentFrom[operation] - now)
                    + base.impatience * Math.max(expectedAt[operation] - now, leastDelay[operation]);
            best = score < least ? position : best;
            least = Math.min(least, score);
        }
        return best;
    }

    private void start(int group, int position) {
        int operation = lines[group][position];
        lines[group][position] = lines[group][--lineLength[group]];
        arrivedCount[group]--;
        idle[group]--;
        startsLeft--;
        run(operation, now, now + durations[operation]);
    }

    private void run(int operation, double start, double end) {
        int job = layout.jobOf(operation);
        running[job] = operation;
        events.set(job, end);
        if (operation < situation.last[job]) {
            announce(operation + 1, start + model.mean(operation), LEAST_LEFT * model.sd(operation));
        }
    }

    private void announce(int operation, double expected, double least) {
        int group = layout.groupOf(operation);
        lines[group][lineLength[group]++] = operation;
        hasArrived[operation] = false;
        expectedAt[operation] = expected;
        leastDelay[operation] = least;
    }

    private void arrive(int operation) {
        hasArrived[operation] = true;
        expectedAt[operation] = 0;
        leastDelay[operation] = 0;
        arrivedCount[layout.groupOf(operation)]++;
    }

    private int positionIn(int group, int operation) {
        int position = 0;
        while (lines[group][position] != operation) {
            position++;
        }
        return position;
    }
}
