package org.shoplab.engine.simulation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.shoplab.engine.calendar.Availability;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.factory.Feature;
import org.shoplab.engine.shop.Batch;
import org.shoplab.engine.shop.Layout;

/** The kernel's laws of when an operation is ready: releases, waits, needed parts, suppliers and patience. */
final class JobProgress {
    private final CompiledShop compiled;
    private final Layout layout;
    private final Floor floor;
    private final Schedule schedule;
    private final Releases releases;

    /** By operation, in clock time. Empty where no operation has a release of its own. */
    private final double[] operationRelease;

    // Jobs that wait for a supplier to open, are at one, are in a wait, or lack an operation's release.
    private final Timers deliveries = new Timers();
    private final Timers returns = new Timers();
    private final Timers waits = new Timers();
    private final Timers materials = new Timers();
    /** Options that wait for a load to fill. */
    private final Timers patience = new Timers();

    private final List<Timers> allTimers = List.of(deliveries, returns, waits, materials, patience);

    // By job.
    private final boolean[] isComplete;
    private final int[] missingParts;

    private final int[] toSend;
    private int toSendCount;
    private int unfinishedJobs;
    private double[] durations = {};

    /** The first time among the timers. */
    private double nextTimer;

    JobProgress(Floor floor, Schedule schedule, Releases releases) {
        this.floor = floor;
        this.schedule = schedule;
        this.releases = releases;
        compiled = floor.model().compiled();
        layout = compiled.layout();
        operationRelease = IntStream.range(0, compiled.has(Feature.OPERATION_RELEASES) ? layout.operationCount() : 0)
                .mapToDouble(operation ->
                        compiled.clock().release(layout.operation(operation).release()))
                .toArray();
        isComplete = new boolean[layout.jobCount()];
        missingParts = new int[layout.jobCount()];
        toSend = new int[layout.jobCount()];
    }

    void reset(double[] drawn) {
        durations = drawn;
        releases.reset();
        allTimers.forEach(Timers::clear);
        nextTimer = Double.POSITIVE_INFINITY;
        toSendCount = 0;
        unfinishedJobs = 0;
        for (int job = 0; job < isComplete.length; job++) {
            isComplete[job] = layout.firstUndone(job) > layout.lastOperation(job);
            missingParts[job] = 0;
            unfinishedJobs += isComplete[job] ? 0 : 1;
        }
        for (int operation : floor.runningAtFirst()) {
            if (compiled.isOutside(layout.groupOf(operation))) {
                send(operation);
            }
        }
    }

    /** Whether any operation has yet to end. */
    boolean hasWork() {
        return unfinishedJobs > 0;
    }

    double nextTime() {
        if (nextTimer < Double.POSITIVE_INFINITY) {
            findNextTimer();
        }
        return releases.nextTime() < nextTimer ? releases.nextTime() : nextTimer;
    }

    private void findNextTimer() {
        // The patience of an operation that has started is no event.
        while (patience.nextTime() < Double.POSITIVE_INFINITY && !floor.isReady(patience.next())) {
            patience.removeNext();
        }
        nextTimer = Double.POSITIVE_INFINITY;
        for (int index = 0; index < allTimers.size(); index++) {
            nextTimer = Math.min(nextTimer, allTimers.get(index).nextTime());
        }
    }

    /** Lets all happen that is due by then. */
    void catchUp(double latest) {
        if (nextTimer <= latest) {
            while (deliveries.nextTime() <= latest) {
                toSend[toSendCount++] = floor.currentOperation(take(deliveries));
            }
            while (returns.nextTime() <= latest) {
                finish(floor.currentOperation(take(returns)));
            }
            while (waits.nextTime() <= latest) {
                goOn(take(waits));
            }
            while (materials.nextTime() <= latest) {
                makeReady(floor.currentOperation(take(materials)));
            }
            while (patience.nextTime() <= latest) {
                take(patience);
            }
        }
        while (releases.nextTime() <= latest) {
            floor.advanceClockTo(releases.nextTime());
            int job = releases.removeNext();
            floor.release(job);
            awaitParts(job);
        }
    }

    private int take(Timers timers) {
        floor.advanceClockTo(timers.nextTime());
        return timers.removeNext();
    }

    private void set(Timers timers, int item, double time) {
        timers.add(item, time);
        nextTimer = Math.min(nextTimer, time);
    }

    /** The running operation ends now. */
    void finish(int operation) {
        int job = layout.jobOf(operation);
        int option = floor.optionOf(operation);
        floor.finishOperation(job);
        unfinishedJobs -= operation == layout.lastOperation(job) ? 1 : 0;
        if (compiled.waitAfter(operation) == 0) {
            goOn(job);
            return;
        }
        double waitEnd = compiled.hours()
                .ofWaits(layout.groupOf(option))
                .finish(floor.clockNow(), compiled.waitAfter(operation));
        schedule.setWaitEnd(operation, waitEnd);
        floor.holdUntil(job, waitEnd);
        set(waits, job, waitEnd);
    }

    /** The job's last operation so far is over, and so is its wait. */
    private void goOn(int job) {
        if (floor.currentOperation(job) <= layout.lastOperation(job)) {
            awaitParts(job);
            return;
        }
        isComplete[job] = true;
        for (int user : layout.assemblies().usersOf(job)) {
            int assembly = layout.jobOf(user);
            if (floor.currentOperation(assembly) == user
                    && missingParts[assembly] > 0
                    && --missingParts[assembly] == 0) {
                awaitMaterial(user);
            }
        }
    }

    private void awaitParts(int job) {
        int operation = floor.currentOperation(job);
        for (int part : layout.assemblies().partsOf(operation)) {
            missingParts[job] += isComplete[part] ? 0 : 1;
        }
        if (missingParts[job] == 0) {
            awaitMaterial(operation);
        }
    }

    private void awaitMaterial(int operation) {
        if (operationRelease.length > 0 && operationRelease[operation] > floor.clockNow()) {
            set(materials, layout.jobOf(operation), operationRelease[operation]);
        } else {
            makeReady(operation);
        }
    }

    private void makeReady(int operation) {
        schedule.setReady(operation, floor.now());
        if (compiled.isOutside(layout.groupOf(operation))) {
            toSend[toSendCount++] = operation;
            return;
        }
        enqueue(operation);
        for (int other = layout.firstAlternative(operation); other < layout.firstAlternative(operation + 1); other++) {
            enqueue(other);
        }
    }

    private void enqueue(int option) {
        floor.enqueue(option);
        Batch batch = compiled.batch(layout.groupOf(option));
        if (batch != null && batch.minimum() > 0) {
            double end = compiled.hours()
                    .ofWaits(layout.groupOf(option))
                    .finish(floor.clockNow(), requireNonNull(batch.patience()));
            floor.setPatienceEnd(option, end);
            if (end > floor.clockNow()) {
                set(patience, option, end);
            }
        }
    }

    /** A supplier has room for all, so there is nothing for a policy to choose. */
    void sendToSuppliers() {
        for (; toSendCount > 0; toSendCount--) {
            int operation = toSend[toSendCount - 1];
            double opening = hoursOf(operation).nextOpen(floor.clockNow());
            if (opening > floor.clockNow()) {
                set(deliveries, layout.jobOf(operation), opening);
            } else {
                floor.sendOutside(operation);
                send(operation);
            }
        }
    }

    private void send(int operation) {
        double start = floor.clockNow();
        double end = hoursOf(operation).finish(start, durations[operation]);
        schedule.place(operation, layout.firstMachine(layout.groupOf(operation)), floor.event(), start);
        schedule.setWork(operation, operation, 0, durations[operation]);
        schedule.setSetupEnd(operation, start);
        schedule.setEnd(operation, end);
        set(returns, layout.jobOf(operation), end);
    }

    private Availability hoursOf(int operation) {
        return compiled.hours().ofMachine(layout.firstMachine(layout.groupOf(operation)));
    }
}
