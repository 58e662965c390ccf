package org.shoplab.engine.simulation;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.uncertainty.ShopModel;

/** Plays one replication under a policy. It alone holds the actual durations. An instance serves one thread. */
public final class Simulator {
    private final ShopModel model;
    private final Layout layout;
    private final StopSignal stop;
    private final Floor floor;
    private final CompletionQueue completions;
    private final int[] jobsByRelease;
    private int released;

    public Simulator(ShopModel model) {
        this(model, StopSignal.NEVER);
    }

    public Simulator(ShopModel model, StopSignal stop) {
        this.model = model;
        this.stop = stop;
        layout = model.layout();
        floor = new Floor(model);
        completions = new CompletionQueue(layout.machineCount());
        jobsByRelease = IntStream.range(0, layout.jobCount())
                .boxed()
                .sorted(Comparator.comparingDouble(model::release))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Runs the policy to the end, given the duration of every operation in file order. */
    public Schedule run(Policy policy, double[] durations) {
        floor.reset();
        completions.clear();
        released = 0;
        policy.reset();
        Schedule schedule = new Schedule(model);
        for (double instant = 0; instant < Double.POSITIVE_INFINITY; instant = nextInstant()) {
            stop.throwIfRaised();
            finishAndRelease(instant);
            policy.review(floor);
            startWork(policy, durations, schedule);
            floor.beginEvent();
        }
        if (!schedule.isComplete()) {
            throw new IllegalStateException("The policy left every machine idle at time %s with work still waiting."
                    .formatted(Numbers.plain(floor.now())));
        }
        return schedule;
    }

    private double nextInstant() {
        return Math.min(completions.nextTime(), nextRelease());
    }

    private double nextRelease() {
        return released < jobsByRelease.length ? model.release(jobsByRelease[released]) : Double.POSITIVE_INFINITY;
    }

    /** The clock moves to the latest of the times that tie, so that nothing starts before its cause. */
    private void finishAndRelease(double instant) {
        double latest = instant + Ties.TOLERANCE;
        while (completions.nextTime() <= latest) {
            floor.advanceTo(completions.nextTime());
            floor.finish(completions.removeNext());
        }
        while (nextRelease() <= latest) {
            floor.advanceTo(nextRelease());
            floor.enqueue(jobsByRelease[released++]);
        }
    }

    private void startWork(Policy policy, double[] durations, Schedule schedule) {
        for (int group = floor.nextGroupWithChoice(0); group >= 0; group = floor.nextGroupWithChoice(group + 1)) {
            int last = layout.lastMachine(group);
            for (int machine = layout.firstMachine(group); machine <= last && floor.queueLength(group) > 0; machine++) {
                int operation = floor.isIdle(machine) ? policy.choose(floor, machine) : Policy.WAIT;
                if (operation != Policy.WAIT) {
                    double end = floor.now() + durations[operation];
                    floor.start(operation, machine);
                    completions.add(machine, end);
                    schedule.add(operation, machine, floor.event(), floor.now(), end);
                }
            }
        }
    }
}
