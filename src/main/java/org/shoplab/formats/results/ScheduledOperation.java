package org.shoplab.formats.results;

import java.util.List;
import org.shoplab.engine.lists.ComputedList;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Schedule;

/**
 * An operation with the machine that did it and its times, numbered from 1 as users see it.
 *
 * @param start of its set-up, in shop time
 * @param setup how long the set-up was worked on
 * @param clockStart in clock time, which dates are read from
 */
public record ScheduledOperation(
        String job,
        int operation,
        String group,
        int machine,
        double start,
        double end,
        double setup,
        double clockStart,
        double clockEnd) {
    /** In file order, without those that were done at time 0. */
    public static List<ScheduledOperation> allOf(Schedule schedule) {
        int[] operations = schedule.model().layout().undoneOperations().toArray();
        return ComputedList.of(operations.length, index -> of(schedule, operations[index]));
    }

    public static ScheduledOperation of(Schedule schedule, int operation) {
        Layout layout = schedule.model().layout();
        int machine = schedule.machine(operation);
        return new ScheduledOperation(
                layout.job(layout.jobOf(operation)).name(),
                layout.step(operation),
                layout.group(layout.groupOfMachine(machine)).name(),
                layout.machineNumber(machine),
                schedule.start(operation),
                schedule.end(operation),
                schedule.setup(operation),
                schedule.clockStart(operation),
                schedule.clockEnd(operation));
    }
}
