package org.shoplab.lab.charts;

import static java.util.stream.Collectors.groupingBy;
import static org.shoplab.lab.charts.GanttAxis.rounded;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Where and when one schedule puts each of a chart's operations, and how that leaves each job. Times are on the chart's
 * axis, and amounts in the shop's unit.
 *
 * @param operations the positions among the chart's of those that it places; absent if it places all
 * @param details absent for a plain shop in shop time, where a bar is as long as its run
 */
public record GanttPlacement(
        @Nullable List<Integer> operations,
        List<Integer> machines,
        List<Double> starts,
        List<Double> ends,
        List<Double> completions,
        List<Double> tardiness,
        List<Boolean> late,
        @Nullable Details details) {
    /** On a page. */
    private static final int MOST_PAUSES = 4000;
    /** What a factory adds. The first three are by operation, and a load lists the positions of its operations. */
    public record Details(
            List<Double> setupEnds,
            List<Double> setups,
            List<Double> runs,
            List<Alternative> alternatives,
            List<List<Integer>> loads,
            List<Pause> pauses) {}

    /** What differs for the operation at this position, since it did not run on its main group. */
    public record Alternative(int position, String mainGroup, double mean, int repairs, double repairTime) {}

    /** A machine's work stood still for want of a person. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    public record Pause(int machine, double from, double to) {}

    static boolean hasDetails(ShopModel model, GanttAxis axis) {
        return !model.compiled().isPlain() || axis.isOnTheWall();
    }

    /** Takes its own operations, and then the chart's operations and jobs. */
    static GanttPlacement of(
            Schedule schedule,
            int[] operations,
            int[] ofChart,
            int[] jobs,
            IntUnaryOperator repairs,
            GanttFrame frame) {
        ShopModel model = schedule.model();
        GanttAxis axis = frame.axis();
        IntFunction<Double> start = operation -> axis.beginning(model, schedule.clockStart(operation));
        // Work of no time at a shift's end would otherwise end on Friday and begin on Monday.
        IntFunction<Double> end =
                operation -> Math.max(start.apply(operation), axis.end(model, schedule.clockEnd(operation)));
        Details details = !hasDetails(model, axis)
                ? null
                : new Details(
                        each(operations, operation -> axis.beginning(model, schedule.clockSetupEnd(operation))),
                        each(operations, operation -> rounded(model, schedule.setup(operation))),
                        each(operations, operation -> rounded(model, schedule.run(operation))),
                        alternatives(schedule, operations, repairs),
                        loads(schedule, operations),
                        pauses(schedule, frame));
        return new GanttPlacement(
                operations.length == ofChart.length
                        ? null
                        : each(operations, operation -> Arrays.binarySearch(ofChart, operation)),
                each(
                        operations,
                        operation ->
                                schedule.machine(operation) - frame.machines().offset()),
                each(operations, start),
                each(operations, end),
                each(jobs, job -> axis.end(model, schedule.clockCompletion(job))),
                each(jobs, job -> rounded(model, schedule.tardiness(job))),
                each(jobs, schedule::isLate),
                details);
    }

    private static List<Pause> pauses(Schedule schedule, GanttFrame frame) {
        return schedule.pauses().stream()
                .filter(pause -> frame.machines().holds(pause.machine()))
                .map(pause -> new Pause(
                        pause.machine() - frame.machines().offset(),
                        frame.axis().end(schedule.model(), pause.from()),
                        frame.axis().end(schedule.model(), pause.to())))
                .filter(pause -> pause.to > Math.max(pause.from, frame.from()) && pause.from < frame.to())
                .limit(MOST_PAUSES / frame.schedules())
                .toList();
    }

    private static List<Alternative> alternatives(Schedule schedule, int[] operations, IntUnaryOperator repairs) {
        ShopModel model = schedule.model();
        return IntStream.range(0, operations.length)
                .filter(position -> schedule.option(operations[position]) != operations[position])
                .mapToObj(position -> {
                    int option = schedule.option(operations[position]);
                    return new Alternative(
                            position,
                            model.layout().operation(operations[position]).group(),
                            rounded(model, model.mean(option)),
                            repairs.applyAsInt(option),
                            rounded(model, model.moments(option).repairTime()));
                })
                .toList();
    }

    /** Loads of one are listed too, since their run does not pause either. */
    private static List<List<Integer>> loads(Schedule schedule, int[] operations) {
        Layout layout = schedule.model().layout();
        return List.copyOf(IntStream.range(0, operations.length)
                .filter(position ->
                        schedule.model().compiled().batch(layout.groupOfMachine(schedule.machine(operations[position])))
                                != null)
                .boxed()
                .collect(groupingBy(
                        position -> schedule.leaderOf(operations[position]), TreeMap::new, Collectors.toList()))
                .values());
    }

    private static <T> List<T> each(int[] numbers, IntFunction<T> item) {
        return Arrays.stream(numbers).mapToObj(item).toList();
    }
}
