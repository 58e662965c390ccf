package org.shoplab.engine.simulation;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import org.shoplab.engine.calendar.Availability;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.factory.Feature;
import org.shoplab.engine.factory.Load;
import org.shoplab.engine.shop.Batch;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * The shop floor as a policy may see it: what has finished, what waits, who is free, and how long the rest has been worked
 * on. It holds no drawn duration and no way to reach one, and only the kernel can change it.
 */
public final class Floor extends Queues {
    private final CompiledShop compiled;
    private final Layout layout;
    private final MachineStates machines;
    private final int[] runningAtFirst;

    // By job.
    private final int[] currentOperation;
    private final boolean[] released;
    private final int[] runningOption;
    private final int[] nextInLoad;
    private final double[] sentAt;
    private final double[] heldUntil;

    /** By option, in clock time, for those that wait for a batch with a minimum. */
    private final double[] patienceEnd;

    private final int[] freePeople;

    /** A bit for each queue that holds work and whose group has a free machine. */
    private final long[] servable;

    /** The job of each operation that has finished, in order. */
    private final int[] finishes;

    private int finishCount;
    private int replication;
    private double clockNow;
    private int event;

    /** The floor at time 0, with its work in progress, and before anything is released. */
    public Floor(ShopModel model) {
        super(model);
        compiled = model.compiled();
        layout = model.layout();
        machines = new MachineStates(compiled);
        runningAtFirst = layout.undoneOperations()
                .filter(operation -> layout.runningOn(operation) != NONE)
                .toArray();
        currentOperation = new int[layout.jobCount()];
        released = new boolean[layout.jobCount()];
        runningOption = new int[layout.jobCount()];
        nextInLoad = new int[layout.jobCount()];
        sentAt = new double[layout.jobCount()];
        heldUntil = new double[layout.jobCount()];
        patienceEnd = new double[compiled.has(Feature.BATCHES) ? layout.optionCount() : 0];
        finishes = new int[layout.operationCount()];
        freePeople = new int[compiled.hours().crewCount()];
        servable = new long[queueCount() / Long.SIZE + 1];
        reset();
    }

    /** Counts the events from 0. An operation of time 0 ends in a new event at the same time. */
    public int event() {
        return event;
    }

    public double clockNow() {
        return clockNow;
    }

    public MachineStates machines() {
        return machines;
    }

    /** The job's first unfinished operation; past its last one once all are finished. */
    public int currentOperation(int job) {
        return currentOperation[job];
    }

    /** Changes whenever the floor goes back to time 0. */
    public int replication() {
        return replication;
    }

    /** How many operations have finished since time 0. */
    public int finishCount() {
        return finishCount;
    }

    /** Takes a position among those, from 0. */
    public int jobOfFinish(int position) {
        return finishes[position];
    }

    public boolean isFinished(int operation) {
        return operation < currentOperation[layout.jobOf(operation)];
    }

    /** Whether the option is in its group's queue. */
    public boolean isReady(int option) {
        return isQueued(queueOf(option), option);
    }

    /** Whether the operation is on a machine or at a supplier. */
    public boolean isRunning(int operation) {
        int job = layout.jobOf(operation);
        return runningOption[job] != NONE && currentOperation[job] == operation;
    }

    /** The option on which a running operation is done. */
    public int optionOf(int operation) {
        return runningOption[layout.jobOf(operation)];
    }

    /** After a running operation, the next member of its load, or {@link Layout#NONE}. */
    public int nextInLoad(int operation) {
        return nextInLoad[layout.jobOf(operation)];
    }

    public boolean isReleased(int job) {
        return released[job];
    }

    /** The shop time at which the wait after the job's last finished operation ends, or ended. 0 if it had none. */
    public double heldUntil(int job) {
        return heldUntil[job];
    }

    /** How long a busy machine has worked on its set-up and run, without the pauses. */
    public double elapsed(int machine) {
        return machines.workedBy(clockNow, machine);
    }

    /** How long a supplier has worked on a running operation. */
    public double elapsedOutside(int operation) {
        Availability hours = compiled.hours().ofMachine(layout.firstMachine(layout.groupOf(operation)));
        return hours.sumBetween(sentAt[layout.jobOf(operation)], clockNow);
    }

    /** Whether the machine finished its work in this event. */
    public boolean wasJustFreed(int machine) {
        return machines.freedAtEvent(machine) == event;
    }

    /** Whether the group needs nobody, or a member of its crew is free. */
    public boolean hasPersonFor(int group) {
        int crew = compiled.hours().crewOf(group);
        return crew == NONE || freePeople[crew] > 0;
    }

    /** The first queue from this one on that holds work and whose group has a free machine, or {@link Layout#NONE}. */
    public int nextServableQueue(int from) {
        long left = servable[from >>> 6] & (-1L << from);
        for (int word = from >>> 6; ; left = servable[word]) {
            if (left != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(left);
            }
            if (++word == servable.length) {
                return NONE;
            }
        }
    }

    /** Whether the members of the load are ready, and it is full enough or has waited long enough. */
    public boolean isReady(Load load) {
        Batch batch = compiled.batch(layout.groupOf(load.leader()));
        boolean mayStart = batch == null || batch.isFilledBy(load.size());
        for (int position = 0; position < load.count(); position++) {
            if (!isReady(load.member(position))) {
                return false;
            }
            mayStart = mayStart || isOutOfPatience(load.member(position));
        }
        return mayStart;
    }

    /** For a ready option on a batch with a minimum. */
    public boolean isOutOfPatience(int option) {
        return patienceEnd[option] <= clockNow + Ties.TOLERANCE;
    }

    public boolean canStart(int machine, Load load) {
        int group = layout.groupOfMachine(machine);
        return layout.groupOf(load.leader()) == group
                && machines.isFree(machine)
                && hasPersonFor(group)
                && isReady(load);
    }

    @Override
    void reset() {
        super.reset();
        clockNow = 0;
        event = 0;
        finishCount = 0;
        replication++;
        for (int job = 0; job < currentOperation.length; job++) {
            currentOperation[job] = layout.firstUndone(job);
        }
        Arrays.fill(released, false);
        Arrays.fill(runningOption, NONE);
        Arrays.fill(heldUntil, 0);
        Arrays.fill(freePeople, 0);
        Arrays.fill(servable, 0);
        machines.reset();
        // Backwards, so that a load's first member in the file is its leader.
        for (int index = runningAtFirst.length - 1; index >= 0; index--) {
            placeRunning(runningAtFirst[index]);
        }
    }

    private void placeRunning(int operation) {
        int job = layout.jobOf(operation);
        int machine = layout.runningOn(operation);
        int group = layout.groupOfMachine(machine);
        released[job] = true;
        runningOption[job] = layout.optionOn(group, operation);
        nextInLoad[job] = machines.running(machine);
        sentAt[job] = 0;
        if (!compiled.isOutside(group)) {
            machines.holdFromTheStart(machine, operation);
        }
    }

    int[] runningAtFirst() {
        return runningAtFirst;
    }

    void advanceClockTo(double clockTime) {
        if (clockTime > clockNow) {
            clockNow = clockTime;
            advanceTo(compiled.clock().shopTime(clockTime));
        }
    }

    void beginEvent() {
        event++;
    }

    void release(int job) {
        released[job] = true;
    }

    void holdUntil(int job, double clockTime) {
        heldUntil[job] = compiled.clock().shopTime(clockTime);
    }

    void enqueue(int option) {
        int queue = queueOf(option);
        join(queue, option);
        noteServable(queue, layout.groupOf(option));
    }

    void setPatienceEnd(int option, double clockTime) {
        patienceEnd[option] = clockTime;
    }

    void addFreePeople(int crew, int change) {
        freePeople[crew] += change;
    }

    void setFreePeople(int crew, int count) {
        freePeople[crew] = count;
    }

    void setOpen(int machine, boolean isOpen) {
        machines.setOpen(machine, isOpen);
        noteServable(layout.groupOfMachine(machine));
    }

    void sendOutside(int operation) {
        runningOption[layout.jobOf(operation)] = operation;
        nextInLoad[layout.jobOf(operation)] = NONE;
        sentAt[layout.jobOf(operation)] = clockNow;
    }

    void start(int machine, Load load) {
        int next = NONE;
        for (int position = load.count() - 1; position >= 0; position--) {
            int operation = layout.operationOf(load.member(position));
            dequeue(operation);
            for (int other = layout.firstAlternative(operation);
                    other < layout.firstAlternative(operation + 1);
                    other++) {
                dequeue(other);
            }
            runningOption[layout.jobOf(operation)] = load.member(position);
            nextInLoad[layout.jobOf(operation)] = next;
            next = operation;
        }
        machines.start(machine, load.leader(), clockNow);
        noteServable(layout.groupOfMachine(machine));
    }

    private void dequeue(int option) {
        int queue = queueOf(option);
        leave(queue, option);
        noteServable(queue, layout.groupOf(option));
    }

    void free(int machine) {
        machines.free(machine, event);
        noteServable(layout.groupOfMachine(machine));
    }

    void finishOperation(int job) {
        runningOption[job] = NONE;
        currentOperation[job]++;
        finishes[finishCount++] = job;
    }

    private void noteServable(int group) {
        noteServable(group, group);
        if (queueCount() > layout.groupCount()) {
            noteServable(layout.groupCount() + group, group);
        }
    }

    /** Without a branch, which would go either way at random. */
    private void noteServable(int queue, int group) {
        long bit = 1L << queue;
        long ifBothPositive = (-queueLength(queue) & -machines.freeIn(group)) >> 31;
        servable[queue >>> 6] = (servable[queue >>> 6] & ~bit) | (bit & ifBothPositive);
    }
}
