package org.shoplab.engine.simulation;

import java.util.Arrays;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * The shop floor as a policy may see it: what has finished, what waits, and since when the rest has been running. It
 * holds no drawn duration and no way to reach one, and only the simulator can change it.
 */
public final class Floor extends Queues {
    private final Layout layout;
    private final int[] currentOperation;
    private final boolean[] released;
    private final int[] idleMachines;
    /** A bit for each group that has both a queue and an idle machine. */
    private final long[] groupsWithChoice;

    private final int[] running;
    private final double[] runningSince;
    private final int[] startCount;
    private final int[] freedAtEvent;

    private int event;

    /** The floor at time 0, before anything is released. */
    public Floor(ShopModel model) {
        super(model);
        layout = model.layout();
        currentOperation = new int[layout.jobCount()];
        released = new boolean[layout.jobCount()];
        idleMachines = new int[layout.groupCount()];
        groupsWithChoice = new long[layout.groupCount() / Long.SIZE + 1];
        running = new int[layout.machineCount()];
        runningSince = new double[running.length];
        startCount = new int[running.length];
        freedAtEvent = new int[running.length];
        reset();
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
        return isQueued(layout.groupOf(operation), operation);
    }

    public boolean isReleased(int job) {
        return released[job];
    }

    public int idleMachines(int group) {
        return idleMachines[group];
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
        return now() - runningSince[machine];
    }

    /** How many operations the machine has started. */
    public int startCount(int machine) {
        return startCount[machine];
    }

    /** Whether the machine finished an operation in this event. */
    public boolean wasJustFreed(int machine) {
        return freedAtEvent[machine] == event;
    }

    @Override
    void reset() {
        super.reset();
        event = 0;
        for (int job = 0; job < currentOperation.length; job++) {
            currentOperation[job] = layout.firstOperation(job);
        }
        for (int group = 0; group < idleMachines.length; group++) {
            idleMachines[group] = layout.lastMachine(group) + 1 - layout.firstMachine(group);
        }
        Arrays.fill(released, false);
        Arrays.fill(running, Layout.NONE);
        Arrays.fill(startCount, 0);
        Arrays.fill(freedAtEvent, -1);
        Arrays.fill(groupsWithChoice, 0);
    }

    void beginEvent() {
        event++;
    }

    /** For each 64 groups, a bit for each that has both a queue and an idle machine. */
    long[] groupsWithChoice() {
        return groupsWithChoice;
    }

    void release(int job) {
        released[job] = true;
        enqueue(currentOperation[job]);
    }

    void start(int operation, int machine) {
        int group = layout.groupOfMachine(machine);
        leave(group, operation);
        running[machine] = operation;
        runningSince[machine] = now();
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
            enqueue(currentOperation[job]);
        }
    }

    private void enqueue(int operation) {
        int group = layout.groupOf(operation);
        join(group, operation);
        noteChoice(group);
    }

    /** Without a branch, which would go either way at random. */
    private void noteChoice(int group) {
        long bit = 1L << group;
        long ifBothPositive = (-queueLength(group) & -idleMachines[group]) >> 31;
        int word = group >>> 6;
        groupsWithChoice[word] = (groupsWithChoice[word] & ~bit) | (bit & ifBothPositive);
    }
}
