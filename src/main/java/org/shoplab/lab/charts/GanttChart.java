package org.shoplab.lab.charts;

import static org.shoplab.lab.charts.GanttAxis.rounded;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.text.TimeLabels;

/**
 * Schedules of the same shop and durations, to be drawn on one {@link GanttAxis}.
 *
 * @param suppliers the machines that stand for an outside group, on which work overlaps
 * @param operations in file order, without those that were done at time 0
 * @param origin the second of the epoch from which times count. Like the hours, it is absent on an axis in shop time
 */
public record GanttChart(
        @Nullable String unit,
        List<String> machines,
        List<Integer> suppliers,
        List<JobMark> jobs,
        List<Work> operations,
        List<GanttPlacement> schedules,
        List<ShiftMark> shifts,
        double millisPerUnit,
        @Nullable Long origin,
        @Nullable GanttHours hours) {
    private static final int MOST_SHIFTS = 20_000;

    /** A job that is in no measure has no due date. */
    public record JobMark(
            String name,
            @Nullable Double due,
            String dueText,
            @JsonInclude(Include.NON_EMPTY) String product,
            @JsonInclude(Include.NON_EMPTY) String goesInto) {}

    /** When a shift begins, in working time and on the plant's clock. Only a plain shop with a start has any. */
    public record ShiftMark(double time, long millis) {}

    /** What is true of an operation in every schedule that has it on its main group. */
    public record Work(
            int job,
            int step,
            double mean,
            int repairs,
            double repairTime,
            @JsonInclude(Include.NON_NULL) @Nullable String name,
            @JsonInclude(Include.NON_DEFAULT) double progress,
            @JsonInclude(Include.NON_DEFAULT) boolean running) {}

    /** Takes the schedules, and how many repairs the whole of each option's run had. */
    public static GanttChart of(List<Schedule> schedules, IntUnaryOperator repairs) {
        return of(schedules, repairs, new GanttAxis(schedules));
    }

    /** For an axis that it shares with other schedules. */
    public static GanttChart of(List<Schedule> schedules, IntUnaryOperator repairs, GanttAxis axis) {
        ShopModel model = schedules.get(0).model();
        Layout layout = model.layout();
        Timeline timeline = layout.shop().timeline();
        TimeLabels times = TimeLabels.forTimesIn(schedules.get(0));
        JobLabels labels = new JobLabels(layout);
        return new GanttChart(
                layout.shop().timeUnit(),
                IntStream.range(0, layout.machineCount())
                        .mapToObj(layout::machineName)
                        .toList(),
                IntStream.range(0, layout.groupCount())
                        .filter(model.compiled()::isOutside)
                        .mapToObj(layout::firstMachine)
                        .toList(),
                IntStream.range(0, layout.jobCount())
                        .mapToObj(job -> new JobMark(
                                layout.job(job).name(),
                                axis.due(model, job),
                                times.due(model, job),
                                labels.product(job),
                                labels.goesInto(job)))
                        .toList(),
                layout.undoneOperations()
                        .mapToObj(operation -> work(model, operation, repairs))
                        .toList(),
                schedules.stream()
                        .map(schedule -> GanttPlacement.of(schedule, repairs, axis))
                        .toList(),
                timeline == null || axis.isOnTheWall() || model.clock().isOnTheWall()
                        ? List.of()
                        : timeline.shiftsBetween(0, axis.limit(), MOST_SHIFTS).stream()
                                .map(shift -> new ShiftMark(
                                        shift.time(),
                                        shift.date().toInstant(ZoneOffset.UTC).toEpochMilli()))
                                .toList(),
                timeline == null ? 0 : 1000.0 * timeline.secondsInAUnit(),
                axis.origin(),
                axis.isOnTheWall() ? GanttHours.of(model, axis) : null);
    }

    private static Work work(ShopModel model, int number, IntUnaryOperator repairs) {
        Layout layout = model.layout();
        Operation operation = layout.operation(number);
        return new Work(
                layout.jobOf(number),
                layout.step(number),
                rounded(model, model.mean(number)),
                repairs.applyAsInt(number),
                rounded(model, model.moments(number).repairTime()),
                operation.name(),
                operation.progress(),
                operation.running() != null);
    }

    public String json() {
        return ChartJson.of(this);
    }
}
