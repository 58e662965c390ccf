package org.shoplab.engine.simulation;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.factory.SetupTimes;
import org.shoplab.engine.shop.Layout;

/** The part of the {@link Floor} that says what each machine is doing. */
public final class MachineStates {
    private static final double PAUSED = -1;

    private final SetupTimes setups;
    private final Layout layout;
    private final int[] freeIn;

    // By machine.
    private final boolean[] isOpen;
    private final int[] running;
    private final int[] lastStarted;
    private final int[] startCount;
    private final int[] freedAtEvent;
    private final double[] nominalSetup;
    private final double[] workedBefore;
    private final double[] workingSince;

    MachineStates(CompiledShop compiled) {
        setups = compiled.setups();
        layout = compiled.layout();
        freeIn = new int[layout.groupCount()];
        isOpen = new boolean[layout.machineCount()];
        running = new int[isOpen.length];
        lastStarted = new int[isOpen.length];
        startCount = new int[isOpen.length];
        freedAtEvent = new int[isOpen.length];
        nominalSetup = new double[isOpen.length];
        workedBefore = new double[isOpen.length];
        workingSince = new double[isOpen.length];
    }

    /** The operation on the machine, or the leader of its load, or {@link Layout#NONE}. */
    public int running(int machine) {
        return running[machine];
    }

    public boolean isIdle(int machine) {
        return running[machine] == NONE;
    }

    public boolean isOpen(int machine) {
        return isOpen[machine];
    }

    /** Whether it is idle and open. */
    public boolean isFree(int machine) {
        return running[machine] == NONE && isOpen[machine];
    }

    /** How many of the group's machines are free. */
    public int freeIn(int group) {
        return freeIn[group];
    }

    /** The operation or leader that the machine started last, or {@link Layout#NONE}. */
    public int lastStarted(int machine) {
        return lastStarted[machine];
    }

    /** How many operations or loads the machine has started, one that it held at time 0 included. */
    public int startCount(int machine) {
        return startCount[machine];
    }

    /** What the machine is set up for, or {@link Layout#NONE}. */
    public int family(int machine) {
        return lastStarted[machine] == NONE ? setups.firstFamily(machine) : layout.familyOf(lastStarted[machine]);
    }

    /** The nominal set-up that the work on a busy machine began with. */
    public double nominalSetup(int machine) {
        return nominalSetup[machine];
    }

    double workedBy(double clockTime, int machine) {
        return workedBefore[machine] + (isPaused(machine) ? 0 : clockTime - workingSince[machine]);
    }

    boolean isPaused(int machine) {
        return workingSince[machine] == PAUSED;
    }

    int freedAtEvent(int machine) {
        return freedAtEvent[machine];
    }

    /** All are open until their hours say otherwise. */
    void reset() {
        for (int group = 0; group < freeIn.length; group++) {
            freeIn[group] = layout.lastMachine(group) + 1 - layout.firstMachine(group);
        }
        Arrays.fill(isOpen, true);
        Arrays.fill(running, NONE);
        Arrays.fill(lastStarted, NONE);
        Arrays.fill(startCount, 0);
        Arrays.fill(freedAtEvent, -1);
    }

    /** It may be called for each member of a load, and the last is the leader. */
    void holdFromTheStart(int machine, int operation) {
        if (isIdle(machine)) {
            start(machine, operation, 0);
        }
        running[machine] = operation;
        lastStarted[machine] = operation;
        nominalSetup[machine] = 0;
    }

    void start(int machine, int option, double clockTime) {
        nominalSetup[machine] = setups.exist() ? setups.after(family(machine), option) : 0;
        running[machine] = layout.operationOf(option);
        lastStarted[machine] = running[machine];
        startCount[machine]++;
        workedBefore[machine] = 0;
        workingSince[machine] = clockTime;
        freeIn[layout.groupOfMachine(machine)]--;
    }

    void pause(int machine, double clockTime) {
        workedBefore[machine] = workedBy(clockTime, machine);
        workingSince[machine] = PAUSED;
    }

    void resume(int machine, double clockTime) {
        workingSince[machine] = clockTime;
    }

    void free(int machine, int event) {
        running[machine] = NONE;
        freedAtEvent[machine] = event;
        freeIn[layout.groupOfMachine(machine)] += isOpen[machine] ? 1 : 0;
    }

    void setOpen(int machine, boolean open) {
        if (isOpen[machine] != open && isIdle(machine)) {
            freeIn[layout.groupOfMachine(machine)] += open ? 1 : -1;
        }
        isOpen[machine] = open;
    }
}
