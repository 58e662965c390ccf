package org.shoplab.engine.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.shoplab.engine.factory.ShopClock;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * What happened in one replication under one policy. Every metric is derived here. Times are in shop time unless their
 * names say otherwise, and only operations that were not done at time 0 have any.
 */
public final class Schedule {
    /** A stretch of clock time in which an open machine's work stood still for want of a person. */
    public record Pause(int machine, double from, double to) {}

    private final ShopModel model;
    private final Layout layout;
    private final ShopClock clock;
    private final boolean isPlain;

    // By operation, in clock time.
    private final double[] starts;
    private final double[] ends;
    private final int[] machines;
    private final int[] events;

    // The same, but empty for a plain shop, where they follow from the above.
    private final int[] leaders;
    private final double[] readyTimes;
    private final double[] setups;
    private final double[] runs;
    private final double[] setupEnds;
    private final double[] waitEnds;

    private final List<Pause> pauses = new ArrayList<>();
    private final int[] choices;
    private int chosen;

    Schedule(ShopModel model) {
        this.model = model;
        layout = model.layout();
        clock = model.clock();
        isPlain = model.compiled().isPlain();
        starts = new double[layout.operationCount()];
        ends = new double[starts.length];
        machines = new int[starts.length];
        events = new int[starts.length];
        readyTimes = new double[isPlain ? 0 : starts.length];
        leaders = new int[readyTimes.length];
        setups = new double[readyTimes.length];
        runs = new double[readyTimes.length];
        setupEnds = new double[readyTimes.length];
        waitEnds = isPlain ? ends : new double[starts.length];
        choices = new int[model.compiled().chosenStarts()];
    }

    private Schedule(Schedule other) {
        model = other.model;
        layout = other.layout;
        clock = other.clock;
        isPlain = other.isPlain;
        starts = other.starts.clone();
        ends = other.ends.clone();
        machines = other.machines.clone();
        events = other.events.clone();
        readyTimes = other.readyTimes.clone();
        leaders = other.leaders.clone();
        setups = other.setups.clone();
        runs = other.runs.clone();
        setupEnds = other.setupEnds.clone();
        waitEnds = isPlain ? ends : other.waitEnds.clone();
        pauses.addAll(other.pauses);
        choices = other.choices.clone();
        chosen = other.chosen;
    }

    Schedule copy() {
        return new Schedule(this);
    }

    void clear() {
        chosen = 0;
        pauses.clear();
    }

    void place(int operation, int machine, int event, double start) {
        starts[operation] = start;
        machines[operation] = machine;
        events[operation] = event;
    }

    /** All that there is to a start where nothing pauses or waits. */
    void addToPlainShop(int operation, int machine, int event, double start, double end) {
        place(operation, machine, event, start);
        ends[operation] = end;
        noteChoice(operation);
    }

    void noteChoice(int operation) {
        choices[chosen++] = operation;
    }

    void setEnd(int operation, double end) {
        ends[operation] = end;
        waitEnds[operation] = end;
    }

    void setWaitEnd(int operation, double end) {
        waitEnds[operation] = end;
    }

    void setReady(int operation, double shopTime) {
        if (!isPlain) {
            readyTimes[operation] = shopTime;
        }
    }

    void setWork(int operation, int leader, double setup, double run) {
        if (!isPlain) {
            leaders[operation] = leader;
            setups[operation] = setup;
            runs[operation] = run;
        }
    }

    void setSetupEnd(int operation, double end) {
        if (!isPlain) {
            setupEnds[operation] = end;
        }
    }

    void addPause(Pause pause) {
        pauses.add(pause);
    }

    boolean hasEveryChoice() {
        return chosen == choices.length;
    }

    public ShopModel model() {
        return model;
    }

    /** How many operations the policy started. Those that were running, or are outside, needed no choice. */
    public int choiceCount() {
        return choices.length;
    }

    /** The operation that the policy started at this position, counting from 0. A load's leader comes before its other members. */
    public int startedAt(int position) {
        return choices[position];
    }

    /** The operation itself, unless it was in a load behind another. */
    public int leaderOf(int operation) {
        return isPlain ? operation : leaders[operation];
    }

    /** The event in which the operation started, as {@link Floor#event} counts. */
    public int event(int operation) {
        return events[operation];
    }

    public int machine(int operation) {
        return machines[operation];
    }

    /** The option that was used. */
    public int option(int operation) {
        return layout.optionOn(layout.groupOfMachine(machine(operation)), operation);
    }

    public double ready(int operation) {
        if (!isPlain) {
            return readyTimes[operation];
        }
        return layout.step(operation) == 1 ? model.release(layout.jobOf(operation)) : ends[operation - 1];
    }

    /** Of its set-up, if it has one. */
    public double start(int operation) {
        return clock.shopTime(starts[operation]);
    }

    public double end(int operation) {
        return clock.shopTime(ends[operation]);
    }

    public double clockStart(int operation) {
        return starts[operation];
    }

    public double clockSetupEnd(int operation) {
        return isPlain ? starts[operation] : setupEnds[operation];
    }

    public double clockEnd(int operation) {
        return ends[operation];
    }

    /** How long its set-up, or that of its load, was worked on. */
    public double setup(int operation) {
        return isPlain ? 0 : setups[operation];
    }

    /** How long its run, or that of its load, was worked on. */
    public double run(int operation) {
        return isPlain ? ends[operation] - starts[operation] : runs[operation];
    }

    public List<Pause> pauses() {
        return Collections.unmodifiableList(pauses);
    }

    /** After its last wait. It is 0 for a job that was all done. */
    public double completion(int job) {
        return clock.shopTime(clockCompletion(job));
    }

    public double clockCompletion(int job) {
        return waitEnds[layout.lastOperation(job)];
    }

    public double tardiness(int job) {
        return Ties.tardiness(completion(job), model.due(job));
    }

    /** By the wall clock, so a job can be late by no shop time at all. */
    public boolean isLate(int job) {
        return Ties.tardiness(clockCompletion(job), model.clockDue(job)) > 0;
    }

    public double tardiness() {
        double total = 0;
        for (int job = 0; job < layout.jobCount(); job++) {
            total += tardiness(job);
        }
        return total;
    }

    public double weightedTardiness() {
        double total = 0;
        for (int job = 0; job < layout.jobCount(); job++) {
            total += model.weight(job) * tardiness(job);
        }
        return total;
    }

    public int tardyJobs() {
        int count = 0;
        for (int job = 0; job < layout.jobCount(); job++) {
            count += isLate(job) ? 1 : 0;
        }
        return count;
    }

    /** The mean time from a measured job's release to its completion. */
    public double flowTime() {
        double total = 0;
        int count = 0;
        for (int job = 0; job < layout.jobCount(); job++) {
            if (model.isMeasured(job)) {
                total += completion(job) - model.release(job);
                count++;
            }
        }
        return count == 0 ? 0 : total / count;
    }

    public double makespan() {
        return clock.shopTime(clockMakespan());
    }

    public double clockMakespan() {
        double latest = 0;
        for (int job = 0; job < layout.jobCount(); job++) {
            latest = Math.max(latest, clockCompletion(job));
        }
        return latest;
    }
}
