package org.shoplab.lab.charts;

import java.time.ZoneOffset;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.text.TimeLabels;

/** Schedules of the same shop and durations, to be drawn on one time axis. Operations are in file order. */
public record GanttChart(
        @Nullable String unit,
        List<String> machines,
        List<JobMark> jobs,
        List<Work> operations,
        List<Placement> schedules,
        List<ShiftMark> shifts,
        double millisPerUnit) {
    private static final int MOST_SHIFTS = 20_000;

    /** The axis may run this far past the last operation. */
    private static final double MARGIN = 1.4;

    /** A job, with its due date in words and the position of its last operation. */
    public record JobMark(String name, double due, String dueText, int last) {}

    /** When a shift begins, in working time and on the plant's clock. A shop with no start has none. */
    public record ShiftMark(double time, long millis) {}

    /** What is true of an operation in every schedule. */
    public record Work(int job, int step, double mean, int repairs, double repairTime) {}

    /** Where and when one schedule puts each operation, and how late that makes each job. */
    public record Placement(List<Integer> machines, List<Double> starts, List<Double> ends, List<Double> tardiness) {}

    /** Takes the schedules, and how many repairs each operation had. */
    public static GanttChart of(List<Schedule> schedules, IntUnaryOperator repairs) {
        return of(schedules, repairs, latestEnd(schedules));
    }

    public static double latestEnd(List<Schedule> schedules) {
        return schedules.stream().mapToDouble(Schedule::makespan).max().orElseThrow();
    }

    /** For an axis that it shares with schedules that end this late. */
    public static GanttChart of(List<Schedule> schedules, IntUnaryOperator repairs, double latestEnd) {
        ShopModel model = schedules.get(0).model();
        Layout layout = model.layout();
        Timeline timeline = layout.shop().timeline();
        TimeLabels times = TimeLabels.forTimesIn(schedules.get(0));
        double end = MARGIN * latestEnd;
        return new GanttChart(
                layout.shop().timeUnit(),
                each(layout.machineCount(), layout::machineName),
                each(
                        layout.jobCount(),
                        job -> new JobMark(
                                layout.job(job).name(),
                                model.due(job),
                                times.due(model, job),
                                layout.lastOperation(job))),
                each(
                        layout.operationCount(),
                        operation -> new Work(
                                layout.jobOf(operation),
                                layout.step(operation),
                                model.mean(operation),
                                repairs.applyAsInt(operation),
                                model.moments(operation).repairTime())),
                schedules.stream()
                        .map(schedule -> new Placement(
                                each(layout.operationCount(), schedule::machine),
                                each(layout.operationCount(), schedule::start),
                                each(layout.operationCount(), schedule::end),
                                each(layout.jobCount(), schedule::tardiness)))
                        .toList(),
                timeline == null
                        ? List.of()
                        : timeline.shiftsBetween(0, end, MOST_SHIFTS).stream()
                                .map(shift -> new ShiftMark(
                                        shift.time(),
                                        shift.date().toInstant(ZoneOffset.UTC).toEpochMilli()))
                                .toList(),
                timeline == null ? 0 : 1000.0 * timeline.unit().secondsIn(timeline.calendar()));
    }

    private static <T> List<T> each(int count, IntFunction<T> item) {
        return IntStream.range(0, count).mapToObj(item).toList();
    }

    public String json() {
        return ChartJson.of(this);
    }
}
