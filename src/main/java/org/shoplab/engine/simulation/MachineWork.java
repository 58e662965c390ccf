package org.shoplab.engine.simulation;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.uncertainty.ShopModel;

/** The kernel's laws of work on a machine: its set-up, then its run, and their pauses for closed hours and for people. */
final class MachineWork {
    private static final double NO_MORE = -1;

    private final ShopModel model;
    private final CompiledShop compiled;
    private final Layout layout;
    private final Floor floor;
    private final MachineStates states;
    private final Schedule schedule;
    private final CompletionQueue ends;
    private final Crews crews;

    // By machine: the run that follows the present set-up, what is left of a paused set-up or run, and since when an
    // open machine has lacked a person.
    private final double[] runToCome;
    private final double[] left;
    private final double[] unattendedSince;

    private double[] durations = {};
    private int busy;

    MachineWork(Floor floor, Schedule schedule, CompletionQueue ends) {
        this.floor = floor;
        this.schedule = schedule;
        this.ends = ends;
        model = floor.model();
        compiled = model.compiled();
        layout = model.layout();
        states = floor.machines();
        crews = new Crews(floor);
        runToCome = new double[layout.machineCount()];
        left = new double[runToCome.length];
        unattendedSince = new double[runToCome.length];
    }

    /** Work in progress goes on from time 0, until the hours and the crews are first looked at. */
    void reset(double[] drawn) {
        durations = drawn;
        busy = 0;
        ends.clear();
        crews.reset();
        Arrays.fill(unattendedSince, NO_MORE);
        for (int machine = 0; machine < runToCome.length; machine++) {
            if (!states.isIdle(machine)) {
                begin(machine);
            }
        }
    }

    boolean isAnyBusy() {
        return busy > 0;
    }

    /** When the next set-up or run ends, unless it is paused before. */
    double nextTime() {
        return ends.nextTime();
    }

    /** Sets about the work that the floor has just put on the machine. */
    void begin(int machine) {
        int leader = states.running(machine);
        int group = layout.groupOfMachine(machine);
        double nominal = states.nominalSetup(machine);
        double setup = nominal == 0 ? 0 : nominal * durations[model.setupFactorIndex(leader)];
        double run = durations[optionThatSetsTheRun(leader)];
        for (int member = leader; member != NONE; member = floor.nextInLoad(member)) {
            schedule.place(member, machine, floor.event(), floor.clockNow());
            schedule.setWork(member, leader, setup, run);
            schedule.setSetupEnd(member, floor.clockNow());
        }
        busy++;
        runToCome[machine] = setup > 0 ? run : NO_MORE;
        ends.add(machine, floor.clockNow() + (setup > 0 ? setup : run));
        if (compiled.hours().crewOf(group) != NONE
                && (setup > 0 || layout.group(group).needsAPersonToRun())) {
            crews.take(machine);
        }
    }

    private int optionThatSetsTheRun(int leader) {
        int longest = floor.optionOf(leader);
        for (int member = floor.nextInLoad(leader); member != NONE; member = floor.nextInLoad(member)) {
            longest = model.longerOf(longest, floor.optionOf(member));
        }
        return longest;
    }

    /** Ends the next set-up or run. Returns the leader of the work if it is now finished, and otherwise {@link Layout#NONE}. */
    int endNext() {
        double end = ends.nextTime();
        floor.advanceClockTo(end);
        int machine = ends.removeNext();
        int leader = states.running(machine);
        if (runToCome[machine] != NO_MORE) {
            beginRun(machine, end);
            return NONE;
        }
        for (int member = leader; member != NONE; member = floor.nextInLoad(member)) {
            schedule.setEnd(member, end);
        }
        busy--;
        crews.release(machine);
        floor.free(machine);
        return leader;
    }

    private void beginRun(int machine, double setupEnd) {
        for (int member = states.running(machine); member != NONE; member = floor.nextInLoad(member)) {
            schedule.setSetupEnd(member, setupEnd);
        }
        ends.add(machine, setupEnd + runToCome[machine]);
        runToCome[machine] = NO_MORE;
        if (!layout.group(layout.groupOfMachine(machine)).needsAPersonToRun()) {
            crews.release(machine);
        }
    }

    void setOpen(int machine, boolean isOpen) {
        floor.setOpen(machine, isOpen);
        if (crews.isNeededAt(machine)) {
            crews.reconsiderFor(machine);
        } else if (!states.isIdle(machine)) {
            boolean isALoadsRun =
                    runToCome[machine] == NO_MORE && compiled.batch(layout.groupOfMachine(machine)) != null;
            setWorking(machine, isOpen || isALoadsRun);
        }
    }

    void setCrewSize(int crew, int size) {
        crews.setSize(crew, size);
    }

    void shareOutPeople() {
        if (crews.needSharingOut()) {
            crews.shareOut(this::attend);
        }
    }

    private void attend(int machine, boolean hasPerson) {
        boolean isUnattended = !hasPerson && states.isOpen(machine);
        if (isUnattended && unattendedSince[machine] == NO_MORE) {
            unattendedSince[machine] = floor.clockNow();
        } else if (!isUnattended && unattendedSince[machine] != NO_MORE) {
            schedule.addPause(new Schedule.Pause(machine, unattendedSince[machine], floor.clockNow()));
            unattendedSince[machine] = NO_MORE;
        }
        setWorking(machine, hasPerson);
    }

    private void setWorking(int machine, boolean works) {
        if (works && states.isPaused(machine)) {
            ends.add(machine, floor.clockNow() + left[machine]);
            states.resume(machine, floor.clockNow());
        } else if (!works && !states.isPaused(machine)) {
            left[machine] = ends.remove(machine) - floor.clockNow();
            states.pause(machine, floor.clockNow());
        }
    }
}
