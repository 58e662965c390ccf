package org.shoplab.engine.simulation;

import java.util.Arrays;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * The shop floor as a policy may see it: what has finished, what waits, and since when the rest has been running. It
 * holds no drawn duration and no way to reach one, and only the simulator can change it.
 */
public final class Floor {
    private final ShopModel model;
    private final Layout layout;
    private final int[] currentOperation;
    private final boolean[] waiting;
    private final double[] waitingSince;
    private final int[][] queues;
    private final int[] queueLength;
    private final int[] idleMachines;
    /** A bit for each group that has both a queue and an idle machine. */
    private final long[] groupsWithChoice;

    private final int[] running;
    private final double[] runningSince;
    private final int[] startCount;
    private final int[] freedAtEvent;
    private double now;
    private int event;

    /** The floor at time 0, before anything is released. */
    public Floor(ShopModel model) {
        this.model = model;
        layout = model.layout();
        currentOperation = new int[layout.jobCount()];
        waiting = new boolean[layout.jobCount()];
        waitingSince = new double[waiting.length];
        queueLength = new int[layout.groupCount()];
        for (int operation = 0; operation < layout.operationCount(); operation++) {
            queueLength[layout.groupOf(operation)]++;
        }
        queues = Arrays.stream(queueLength).mapToObj(int[]::new).toArray(int[][]::new);
        idleMachines = new int[layout.groupCount()];
        groupsWithChoice = new long[layout.groupCount() / Long.SIZE + 1];
        running = new int[layout.machineCount()];
        runningSince = new double[running.length];
        startCount = new int[running.length];
        freedAtEvent = new int[running.length];
        reset();
    }

    public ShopModel model() {
        return model;
    }

    public double now() {
        return now;
    }

    /** Counts the events from 0. An operation of time 0 ends in a new event at the same time. */
    public int event() {
        return event;
    }

    /** The job's first unfinished operation; past its last one once the job is done. */
    public int currentOperation(int job) {
        return currentOperation[job];
    }

    public boolean isFinished(int operation) {
        return operation < currentOperation[layout.jobOf(operation)];
    }

    /** Whether the operation is in its group's queue. */
    public boolean isReady(int operation) {
        int job = layout.jobOf(operation);
        return waiting[job] && currentOperation[job] == operation;
    }

    public boolean isReleased(int job) {
        return waitingSince[job] >= 0;
    }

    /** When a released job last joined a queue. */
    public double waitingSince(int job) {
        return waitingSince[job];
    }

    public int idleMachines(int group) {
        return idleMachines[group];
    }

    /** The sum of the means in the group's queue. */
    public double queuedWork(int group) {
        double work = 0;
        for (int position = 0; position < queueLength[group]; position++) {
            work += model.mean(queues[group][position]);
        }
        return work;
    }

    public int queueLength(int group) {
        return queueLength[group];
    }

    /** A waiting operation. Queues are in file order. */
    public int queued(int group, int position) {
        return queues[group][position];
    }

    /** The operation on this machine, or {@link Layout#NONE}. */
    public int running(int machine) {
        return running[machine];
    }

    public boolean isIdle(int machine) {
        return running[machine] == Layout.NONE;
    }

    /** How long a busy machine has worked on its operation. */
    public double elapsed(int machine) {
        return now - runningSince[machine];
    }

    /** How many operations the machine has started. */
    public int startCount(int machine) {
        return startCount[machine];
    }

    /** Whether the machine finished an operation in this event. */
    public boolean wasJustFreed(int machine) {
        return freedAtEvent[machine] == event;
    }

    void reset() {
        now = 0;
        event = 0;
        for (int job = 0; job < currentOperation.length; job++) {
            currentOperation[job] = layout.firstOperation(job);
        }
        for (int group = 0; group < idleMachines.length; group++) {
            idleMachines[group] = layout.lastMachine(group) + 1 - layout.firstMachine(group);
        }
        Arrays.fill(waiting, false);
        Arrays.fill(waitingSince, -1);
        Arrays.fill(queueLength, 0);
        Arrays.fill(running, Layout.NONE);
        Arrays.fill(startCount, 0);
        Arrays.fill(freedAtEvent, -1);
        Arrays.fill(groupsWithChoice, 0);
    }

    void beginEvent() {
        event++;
    }

    void advanceTo(double time) {
        if (time > now) {
            now = time;
        }
    }

    /** For each 64 groups, a bit for each that has both a queue and an idle machine. */
    long[] groupsWithChoice() {
        return groupsWithChoice;
    }

    /** Puts the job's current operation in its queue. */
    void enqueue(int job) {
        int operation = currentOperation[job];
        int group = layout.groupOf(operation);
        int[] queue = queues[group];
        int position = queueLength[group]++;
        for (; position > 0 && queue[position - 1] > operation; position--) {
            queue[position] = queue[position - 1];
        }
        queue[position] = operation;
        waiting[job] = true;
        waitingSince[job] = now;
        noteChoice(group);
    }

    void start(int operation, int machine) {
        int group = layout.groupOfMachine(machine);
        if (!isReady(operation) || layout.groupOf(operation) != group) {
            throw new IllegalStateException("The policy chose %s, which is not waiting for %s."
                    .formatted(layout.operationName(operation), layout.machineName(machine)));
        }
        int[] queue = queues[group];
        int position = --queueLength[group];
        for (int behind = queue[position]; behind != operation; ) {
            int ahead = queue[--position];
            queue[position] = behind;
            behind = ahead;
        }
        waiting[layout.jobOf(operation)] = false;
        running[machine] = operation;
        runningSince[machine] = now;
        startCount[machine]++;
        idleMachines[group]--;
        noteChoice(group);
    }

    void finish(int machine) {
        int job = layout.jobOf(running[machine]);
        int group = layout.groupOfMachine(machine);
        running[machine] = Layout.NONE;
        freedAtEvent[machine] = event;
        idleMachines[group]++;
        noteChoice(group);
        if (++currentOperation[job] <= layout.lastOperation(job)) {
            enqueue(job);
        }
    }

    /** Without a branch, which would go either way at random. */
    private void noteChoice(int group) {
        long bit = 1L << group;
        long ifBothPositive = (-queueLength[group] & -idleMachines[group]) >> 31;
        int word = group >>> 6;
        groupsWithChoice[word] = (groupsWithChoice[word] & ~bit) | (bit & ifBothPositive);
    }
}
