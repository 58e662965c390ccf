package org.shoplab.engine.simulation;

import java.util.Arrays;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Plays the same events as the {@link Kernel}, for a {@link Dispatcher} on a plain shop. It keeps up nothing but the
 * queues, and holds each set of machines as bits, 64 to a word.
 */
final class DispatchLoop {
    private final Layout layout;
    private final Queues queues;
    private final Releases releases;
    private final CompletionQueue completions;
    private final StopSignal stop;

    // By group: the word of its first machine, its machines in that word, and whether it has more in later words.
    private final int[] wordOfGroup;
    private final long[] machinesOfGroup;
    private final boolean[] spansWords;

    /** By operation: the group of its job's next one, or {@link Layout#NONE}. */
    private final int[] nextGroup;

    private final int[] running;
    private final long[] idleMachines;
    private final long[] machinesWithQueue;

    DispatchLoop(ShopModel model, Releases releases, CompletionQueue completions, StopSignal stop) {
        this.releases = releases;
        this.completions = completions;
        this.stop = stop;
        layout = model.layout();
        queues = new Queues(model);
        running = new int[layout.machineCount()];
        idleMachines = new long[wordOf(running.length - 1) + 1];
        machinesWithQueue = new long[idleMachines.length];
        wordOfGroup = new int[layout.groupCount()];
        machinesOfGroup = new long[wordOfGroup.length];
        spansWords = new boolean[wordOfGroup.length];
        for (int group = 0; group < wordOfGroup.length; group++) {
            wordOfGroup[group] = wordOf(layout.firstMachine(group));
            machinesOfGroup[group] = machinesIn(wordOfGroup[group], group);
            spansWords[group] = wordOf(layout.lastMachine(group)) > wordOfGroup[group];
        }
        nextGroup = new int[layout.operationCount()];
        Arrays.setAll(
                nextGroup,
                operation -> operation < layout.lastOperation(layout.jobOf(operation))
                        ? layout.groupOf(operation + 1)
                        : Layout.NONE);
    }

    private static int wordOf(int machine) {
        return machine >>> 6;
    }

    private long machinesIn(int word, int group) {
        int first = Math.max(layout.firstMachine(group), word * Long.SIZE);
        int last = Math.min(layout.lastMachine(group), word * Long.SIZE + Long.SIZE - 1);
        return (-1L << first) & (-1L >>> ~last);
    }

    void play(Dispatcher rule, double[] durations, Schedule schedule) {
        releases.reset();
        completions.clear();
        queues.reset();
        Arrays.fill(idleMachines, -1);
        Arrays.fill(machinesWithQueue, 0);
        int event = 0;
        int word = 0;
        stop.throwIfRaised();
        finishAndRelease(Ties.TOLERANCE);
        // One start or one event a turn: an inner loop would seldom turn twice, and costs a tenth more.
        while (!schedule.hasEveryChoice()) {
            long startable = idleMachines[word] & machinesWithQueue[word];
            if (startable != 0) {
                int machine = word * Long.SIZE + Long.numberOfTrailingZeros(startable);
                int operation = start(rule, machine);
                double end = queues.now() + durations[operation];
                completions.add(machine, end);
                schedule.addToPlainShop(operation, machine, event, queues.now(), end);
            } else if (++word == idleMachines.length) {
                word = 0;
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
        idleMachines[wordOf(machine)] |= 1L << machine;
        if (nextGroup[operation] != Layout.NONE) {
            enqueue(nextGroup[operation], operation + 1);
        }
    }

    private void enqueue(int group, int operation) {
        queues.join(group, operation);
        machinesWithQueue[wordOfGroup[group]] |= machinesOfGroup[group];
        if (spansWords[group]) {
            noteQueueInLaterWords(group);
        }
    }

    private int start(Dispatcher rule, int machine) {
        int group = layout.groupOfMachine(machine);
        int operation = rule.pick(queues, group);
        queues.leave(group, operation);
        long ifEmpty = (queues.queueLength(group) - 1L) >> 63;
        machinesWithQueue[wordOfGroup[group]] ^= machinesOfGroup[group] & ifEmpty;
        if (spansWords[group]) {
            noteQueueInLaterWords(group);
        }
        idleMachines[wordOf(machine)] ^= 1L << machine;
        running[machine] = operation;
        return operation;
    }

    private void noteQueueInLaterWords(int group) {
        for (int word = wordOfGroup[group] + 1; word <= wordOf(layout.lastMachine(group)); word++) {
            long machines = machinesIn(word, group);
            machinesWithQueue[word] =
                    (machinesWithQueue[word] & ~machines) | (queues.queueLength(group) > 0 ? machines : 0);
        }
    }
}
