package org.shoplab.engine.simulation;

import static org.shoplab.engine.shop.Layout.NONE;

import org.shoplab.engine.factory.Load;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.shop.Layout;

/**
 * Plays any shop under any policy. Its laws stand in {@link JobProgress}, {@link MachineWork}, {@link Crews} and
 * {@link Openings}, and here is their order. Stored choices are matched by event, so what makes an event must not change.
 */
final class Kernel implements Starter {
    private final Floor floor;
    private final Layout layout;
    private final Schedule schedule;
    private final JobProgress jobs;
    private final MachineWork machines;
    private final Openings openings;
    private final StopSignal stop;

    /** Each replication overwrites the schedule. */
    Kernel(Schedule schedule, Releases releases, CompletionQueue ends, StopSignal stop) {
        this.schedule = schedule;
        this.stop = stop;
        floor = new Floor(schedule.model());
        layout = schedule.model().layout();
        jobs = new JobProgress(floor, schedule, releases);
        machines = new MachineWork(floor, schedule, ends);
        openings = new Openings(floor, machines);
    }

    void play(Policy policy, double[] durations) {
        floor.reset();
        jobs.reset(durations);
        machines.reset(durations);
        openings.reset();
        double lastActive = 0;
        for (double instant = 0; jobs.hasWork(); floor.beginEvent()) {
            stop.throwIfRaised();
            playRound(instant + Ties.TOLERANCE, policy);
            double nextOfWork = earlier(machines.nextTime(), jobs.nextTime());
            instant = earlier(nextOfWork, openings.nextTime());
            if (nextOfWork < Double.POSITIVE_INFINITY || machines.isAnyBusy()) {
                lastActive = instant;
            } else if (jobs.hasWork() && openings.onlyRepeatSince(lastActive)) {
                throw new IllegalStateException("The policy left every machine idle at time %s with work still waiting."
                        .formatted(Numbers.plain(floor.now())));
            }
        }
    }

    /** One event. The clock moves to the latest of the times that tie, so that nothing starts before its cause. */
    private void playRound(double latest, Policy policy) {
        // 1. Set-ups and runs end.
        while (machines.nextTime() <= latest) {
            for (int member = machines.endNext(), next; member != NONE; member = next) {
                next = floor.nextInLoad(member);
                jobs.finish(member);
            }
        }
        // 2. Work comes back from suppliers, waits and patience end, and jobs and material are released.
        jobs.catchUp(latest);
        // 3. Machines open and close, and crews change.
        openings.catchUp(latest);
        // 4. People are shared out among the work in hand.
        machines.shareOutPeople();
        // 5. Work starts. Any that takes no time ends in the next round.
        jobs.sendToSuppliers();
        policy.makeStarts(floor, this);
    }

    private static double earlier(double one, double other) {
        return one < other ? one : other;
    }

    @Override
    public void start(int machine, Load load) {
        if (!floor.canStart(machine, load)) {
            throw new IllegalStateException(
                    "The policy chose %s, which is not waiting for %s or cannot start there now."
                            .formatted(
                                    layout.operationName(layout.operationOf(load.leader())),
                                    layout.machineName(machine)));
        }
        floor.start(machine, load);
        machines.begin(machine);
        for (int position = 0; position < load.count(); position++) {
            schedule.noteChoice(layout.operationOf(load.member(position)));
        }
    }
}
