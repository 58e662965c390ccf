package org.shoplab.engine.simulation;

import org.jspecify.annotations.Nullable;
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
    private final Schedule reused;
    private final Releases releases;
    private final @Nullable DispatchLoop shortcut;

    public Simulator(ShopModel model) {
        this(model, StopSignal.NEVER);
    }

    public Simulator(ShopModel model, StopSignal stop) {
        this.model = model;
        this.stop = stop;
        layout = model.layout();
        floor = new Floor(model);
        completions = new CompletionQueue(layout.machineCount());
        reused = new Schedule(model);
        releases = new Releases(model);
        shortcut = layout.machineCount() <= DispatchLoop.MOST_MACHINES
                ? new DispatchLoop(model, releases, completions, stop)
                : null;
    }

    /** Runs the policy to the end, given the duration of every operation in file order. */
    public Schedule run(Policy policy, double[] durations) {
        return play(policy, durations, new Schedule(model));
    }

    /** The same, for a caller that is done with each schedule before it asks for the next, which overwrites it. */
    public Schedule runInPlace(Policy policy, double[] durations) {
        reused.clear();
        return play(policy, durations, reused);
    }

    private Schedule play(Policy policy, double[] durations, Schedule schedule) {
        releases.reset();
        completions.clear();
        policy.reset();
        if (shortcut != null && policy instanceof Dispatcher rule) {
            shortcut.play(rule, durations, schedule);
        } else {
            playOnFloor(policy, durations, schedule);
        }
        return schedule;
    }

    private void playOnFloor(Policy policy, double[] durations, Schedule schedule) {
        floor.reset();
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
    }

    private double nextInstant() {
        return releases.nextTime() < completions.nextTime() ? releases.nextTime() : completions.nextTime();
    }

    /** The clock moves to the latest of the times that tie, so that nothing starts before its cause. */
    private void finishAndRelease(double instant) {
        double latest = instant + Ties.TOLERANCE;
        while (completions.nextTime() <= latest) {
            floor.advanceTo(completions.nextTime());
            floor.finish(completions.removeNext());
        }
        while (releases.nextTime() <= latest) {
            floor.advanceTo(releases.nextTime());
            floor.release(releases.removeNext());
        }
    }

    private void startWork(Policy policy, double[] durations, Schedule schedule) {
        long[] groups = floor.groupsWithChoice();
        for (int word = 0; word < groups.length; word++) {
            for (long left = groups[word]; left != 0; left &= left - 1) {
                startIn(word * Long.SIZE + Long.numberOfTrailingZeros(left), policy, durations, schedule);
            }
        }
    }

    private void startIn(int group, Policy policy, double[] durations, Schedule schedule) {
        int machine = layout.firstMachine(group);
        do {
            int operation = floor.isIdle(machine) ? policy.choose(floor, machine) : Policy.WAIT;
            if (operation != Policy.WAIT) {
                double end = floor.now() + durations[operation];
                floor.start(operation, machine);
                completions.add(machine, end);
                schedule.add(operation, machine, floor.event(), floor.now(), end);
            }
        } while (machine++ < layout.lastMachine(group) && floor.queueLength(group) > 0);
    }
}
