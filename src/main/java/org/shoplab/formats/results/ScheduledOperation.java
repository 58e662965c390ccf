package org.shoplab.formats.results;

import java.util.List;
import java.util.stream.IntStream;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Schedule;

/** An operation with its machine and times, numbered from 1 as users see it. */
public record ScheduledOperation(String job, int operation, String group, int machine, double start, double end) {
    /** In file order. */
    public static List<ScheduledOperation> allOf(Schedule schedule) {
        Layout layout = schedule.model().layout();
        return IntStream.range(0, layout.operationCount())
                .mapToObj(operation -> new ScheduledOperation(
                        layout.job(layout.jobOf(operation)).name(),
                        layout.step(operation),
                        layout.operation(operation).group(),
                        layout.machineNumber(schedule.machine(operation)),
                        schedule.start(operation),
                        schedule.end(operation)))
                .toList();
    }
}
