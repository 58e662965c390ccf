package org.shoplab.lab.charts;

import static org.shoplab.lab.charts.GanttAxis.rounded;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.text.TimeLabels;

/**
 * What a {@link GanttWindow} shows of schedules of the same shop and durations. Machines, jobs and operations refer to
 * each other by their positions here.
 *
 * @param suppliers the machines that stand for an outside group, on which work overlaps
 * @param operations in file order, as are the jobs: those that some schedule has in the window
 * @param period absent if the window has all the time there is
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
        @Nullable GanttHours hours,
        @Nullable Period period) {
    /** On a page. With more, the axis shows working time. */
    private static final int MOST_SHIFTS = 3000;

    /** Shared among the charts of a page, since each lists its machines. */
    private static final int LONGEST_MACHINE_NAME = 300;

    /** A stretch of the axis, and where the whole schedule ends. */
    public record Period(double from, double to, double lastEnd) {}

    /** A job that is in no measure has no due date. Its number in the shop gives it the same colour in every window. */
    public record JobMark(
            int number,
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

    /** Takes each schedule's operations in the window, and how many repairs the whole of each option's run had. */
    static GanttChart of(List<Schedule> schedules, List<int[]> shown, IntUnaryOperator repairs, GanttFrame frame) {
        ShopModel model = schedules.get(0).model();
        Layout layout = model.layout();
        GanttAxis axis = frame.axis();
        Timeline timeline = layout.shop().timeline();
        TimeLabels times = TimeLabels.forTimesIn(schedules.get(0));
        JobLabels labels = new JobLabels(layout);
        int[] operations =
                shown.stream().flatMapToInt(Arrays::stream).distinct().sorted().toArray();
        int[] jobs = Arrays.stream(operations).map(layout::jobOf).distinct().toArray();
        return new GanttChart(
                layout.shop().timeUnit(),
                frame.machinesOf(layout)
                        .mapToObj(machine ->
                                Words.shortened(layout.machineName(machine), LONGEST_MACHINE_NAME / frame.charts()))
                        .toList(),
                frame.machinesOf(layout)
                        .filter(machine -> model.compiled().isOutside(layout.groupOfMachine(machine)))
                        .mapToObj(machine -> machine - frame.machines().offset())
                        .toList(),
                Arrays.stream(jobs)
                        .mapToObj(job -> new JobMark(
                                job,
                                layout.job(job).name(),
                                axis.due(model, job),
                                times.due(model, job),
                                labels.product(job),
                                labels.goesInto(job)))
                        .toList(),
                Arrays.stream(operations)
                        .mapToObj(operation -> work(model, operation, jobs, repairs))
                        .toList(),
                IntStream.range(0, schedules.size())
                        .mapToObj(index -> GanttPlacement.of(
                                schedules.get(index), shown.get(index), operations, jobs, repairs, frame))
                        .toList(),
                timeline == null || axis.isOnTheWall() || model.clock().isOnTheWall()
                        ? List.of()
                        : timeline.shiftsBetween(frame.from(), frame.to(), MOST_SHIFTS / frame.charts()).stream()
                                .map(shift -> new ShiftMark(
                                        shift.time(),
                                        shift.date().toInstant(ZoneOffset.UTC).toEpochMilli()))
                                .toList(),
                timeline == null ? 0 : 1000.0 * timeline.secondsInAUnit(),
                axis.origin(),
                axis.isOnTheWall() ? GanttHours.of(model, frame) : null,
                frame.period());
    }

    private static Work work(ShopModel model, int number, int[] jobs, IntUnaryOperator repairs) {
        Layout layout = model.layout();
        Operation operation = layout.operation(number);
        return new Work(
                Arrays.binarySearch(jobs, layout.jobOf(number)),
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
