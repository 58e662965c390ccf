package org.shoplab.engine.experiment;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.ShopModel;

/** What each group and crew did in one schedule, and how long it was there to do it. One instance is reused. */
final class GroupWork {
    private final ShopModel model;
    private final CompiledShop compiled;
    private final Layout layout;
    private final double firstRelease;

    // By group.
    private final double[] busy;
    private final double[] setups;
    private final double[] waited;
    private final int[] operations;

    /** By crew. */
    private final double[] attended;

    /** In clock time. */
    private double end;

    GroupWork(ShopModel model) {
        this.model = model;
        compiled = model.compiled();
        layout = model.layout();
        firstRelease = layout.shop().jobs().stream()
                .mapToDouble(job -> model.clock().release(job.releaseAsGiven()))
                .min()
                .orElseThrow();
        busy = new double[layout.groupCount()];
        setups = new double[busy.length];
        waited = new double[busy.length];
        operations = new int[busy.length];
        attended = new double[compiled.hours().crewCount()];
        IntStream.range(0, layout.operationCount()).forEach(operation -> operations[layout.groupOf(operation)]++);
    }

    void measure(Schedule schedule) {
        Arrays.fill(busy, 0);
        Arrays.fill(waited, 0);
        end = schedule.clockMakespan();
        if (compiled.isPlain()) {
            measurePlain(schedule);
        } else {
            measureFactory(schedule);
        }
        Arrays.fill(attended, 0);
        for (int group = 0; group < busy.length && attended.length > 0; group++) {
            int crew = compiled.hours().statedCrewOf(group);
            if (crew != NONE) {
                attended[crew] += layout.group(group).needsAPersonToRun() ? busy[group] : setups[group];
            }
        }
    }

    private void measureFactory(Schedule schedule) {
        Arrays.fill(setups, 0);
        Arrays.fill(operations, 0);
        for (int job = 0; job < layout.jobCount(); job++) {
            for (int operation = layout.firstUndone(job); operation <= layout.lastOperation(job); operation++) {
                add(operation, schedule);
            }
        }
    }

    private void measurePlain(Schedule schedule) {
        for (int job = 0; job < layout.jobCount(); job++) {
            double ready = model.release(job);
            for (int operation = layout.firstOperation(job); operation <= layout.lastOperation(job); operation++) {
                busy[layout.groupOf(operation)] += schedule.clockEnd(operation) - schedule.clockStart(operation);
                waited[layout.groupOf(operation)] += schedule.clockStart(operation) - ready;
                ready = schedule.clockEnd(operation);
            }
        }
    }

    private void add(int operation, Schedule schedule) {
        int machine = schedule.machine(operation);
        int group = layout.groupOfMachine(machine);
        operations[group]++;
        waited[group] += schedule.start(operation) - schedule.ready(operation);
        if (schedule.leaderOf(operation) == operation && !compiled.isOutside(group)) {
            setups[group] += schedule.setup(operation);
            // A load runs on while its machine is closed, and that is no part of the open time.
            busy[group] += schedule.setup(operation)
                    + (compiled.batch(group) == null
                            ? schedule.run(operation)
                            : compiled.hours()
                                    .ofMachine(machine)
                                    .sumBetween(schedule.clockSetupEnd(operation), schedule.clockEnd(operation)));
        }
    }

    double busy(int group) {
        return busy[group];
    }

    double setups(int group) {
        return setups[group];
    }

    double waited(int group) {
        return waited[group];
    }

    int operations(int group) {
        return operations[group];
    }

    /** Of all its machines, from the first release to the last completion. */
    double open(int group) {
        if (compiled.isPlain()) {
            return (end - firstRelease) * (layout.lastMachine(group) + 1 - layout.firstMachine(group));
        }
        double open = 0;
        for (int machine = layout.firstMachine(group); machine <= layout.lastMachine(group); machine++) {
            open += compiled.hours().ofMachine(machine).sumBetween(firstRelease, end);
        }
        return open;
    }

    /** The time that the crew's people spent at machines. */
    double attended(int crew) {
        return attended[crew];
    }

    /** The time that they were there, from the first release to the last completion. */
    double present(int crew) {
        return compiled.hours().ofCrew(crew).sumBetween(onTheWall(firstRelease), onTheWall(end));
    }

    private double onTheWall(double clockTime) {
        return model.clock().isOnTheWall()
                ? clockTime
                : compiled.hours().ofShop().firstReaching(clockTime);
    }
}
