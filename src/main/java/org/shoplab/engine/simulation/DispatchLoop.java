package org.shoplab.engine.simulation;

import java.util.Arrays;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Plays the same events as the {@link Kernel}, for a {@link Dispatcher} on a plain shop. It keeps up nothing but the queues,
 * and holds each set of machines in the bits of one number.
 */
final class DispatchLoop {
    private final Layout layout;
    private final Queues queues;
    private final Releases releases;
    private final CompletionQueue completions;
    private final StopSignal stop;
    private final long[] machinesOfGroup;

    /** By operation: the group of its job's next one, or {@link Layout#NONE}. */
    private final int[] nextGroup;

    private final int[] running;
    private long idleMachines;
    private long machinesWithQueue;

    DispatchLoop(ShopModel model, Releases releases, CompletionQueue completions, StopSignal stop) {
        this.releases = releases;
        this.completions = completions;
        this.stop = stop;
        layout = model.layout();
        queues = new Queues(model);
        running = new int[layout.machineCount()];
        machinesOfGroup = new long[layout.groupCount()];
        for (int machine = 0; machine < running.length; machine++) {
            machinesOfGroup[layout.groupOfMachine(machine)] |= 1L << machine;
        }
        nextGroup = new int[layout.operationCount()];
        Arrays.setAll(
                nextGroup,
                operation -> operation < layout.lastOperation(layout.jobOf(operation))
                        ? layout.groupOf(operation + 1)
                        : Layout.NONE);
    }

    static boolean canPlay(ShopModel model) {
        return model.compiled().isPlain() && model.layout().machineCount() <= Long.SIZE;
    }

    void play(Dispatcher rule, double[] durations, Schedule schedule) {
        releases.reset();
        completions.clear();
        queues.reset();
        idleMachines = -1;
        machinesWithQueue = 0;
        int event = 0;
        stop.throwIfRaised();
        finishAndRelease(Ties.TOLERANCE);
        // One start or one event a turn: an inner loop would seldom turn twice, and costs a tenth more.
        while (!schedule.hasEveryChoice()) {
            if ((idleMachines & machinesWithQueue) != 0) {
                int machine = Long.numberOfTrailingZeros(idleMachines & machinesWithQueue);
                int operation = start(rule, machine);
                double end = queues.now() + durations[operation];
                completions.add(machine, end);
                schedule.place(operation, machine, event, queues.now());
                schedule.setEnd(operation, end);
                schedule.noteChoice(operation);
            } else {
                event++;
                beginNextEvent();
            }
        }
    }

    /** Nearly every event is one completion, which so takes no loop. */
    private void beginNextEvent() {
        stop.throwIfRaised();
        double latest = nextInstant() + Ties.TOLERANCE;
        if (completions.nextTime() <= latest) {
            finishNext();
        }
        if (nextInstant() <= latest) {
            finishAndRelease(latest);
        }
    }

    private void finishAndRelease(double latest) {
        while (completions.nextTime() <= latest) {
            finishNext();
        }
        while (releases.nextTime() <= latest) {
            queues.advanceTo(releases.nextTime());
            int operation = layout.firstOperation(releases.removeNext());
            enqueue(layout.groupOf(operation), operation);
        }
    }

    private double nextInstant() {
        return releases.nextTime() < completions.nextTime() ? releases.nextTime() : completions.nextTime();
    }

    private void finishNext() {
        queues.advanceTo(completions.nextTime());
        int machine = completions.removeNext();
        int operation = running[machine];
        idleMachines |= 1L << machine;
        if (nextGroup[operation] != Layout.NONE) {
            enqueue(nextGroup[operation], operation + 1);
        }
    }

    private void enqueue(int group, int operation) {
        queues.join(group, operation);
        machinesWithQueue |= machinesOfGroup[group];
    }

    private int start(Dispatcher rule, int machine) {
        int group = layout.groupOfMachine(machine);
        int operation = rule.pick(queues, group);
        queues.leave(group, operation);
        long ifEmpty = (queues.queueLength(group) - 1L) >> 63;
        machinesWithQueue ^= machinesOfGroup[group] & ifEmpty;
        idleMachines ^= 1L << machine;
        running[machine] = operation;
        return operation;
    }
}
