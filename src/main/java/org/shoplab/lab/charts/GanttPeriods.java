package org.shoplab.lab.charts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.text.TimeLabels;
import org.shoplab.lab.lists.Paging;

/**
 * Cuts some schedules into periods that each fit a page. Every operation belongs to the period in which it starts, so
 * even thousands that start at once can all be reached. A period also shows what is still running from earlier ones.
 */
final class GanttPeriods {
    private static final int MOST_BYTES = 1_150_000;
    private static final int MOST_BYTES_STILL_RUNNING = 150_000;

    /** An operation in one of the schedules, with its start on the axis. */
    private record Bar(int schedule, int operation, double start) {}

    /** What a chart holds already, so that work and jobs that its schedules share count once. */
    private final class Tally {
        private final Map<Layout, BitSet> operations = new HashMap<>();
        private final Map<Layout, BitSet> jobs = new HashMap<>();
        private long bytes;

        /** Returns the bytes so far. */
        long add(Bar bar) {
            Schedule schedule = schedules.get(bar.schedule);
            Layout layout = schedule.model().layout();
            GanttSizes size = requireNonNull(sizes.get(layout));
            int job = layout.jobOf(bar.operation);
            bytes += size.ofBar(schedule, bar.operation, axis);
            bytes += isNew(operations, layout, bar.operation) ? size.ofWork(bar.operation) : 0;
            bytes += isNew(jobs, layout, job) ? size.ofJob(job, schedules.size() / sizes.size()) : 0;
            return bytes;
        }

        private static boolean isNew(Map<Layout, BitSet> seen, Layout layout, int number) {
            BitSet numbers = seen.computeIfAbsent(layout, first -> new BitSet());
            boolean isNew = !numbers.get(number);
            numbers.set(number);
            return isNew;
        }
    }

    private final List<Schedule> schedules;
    private final GanttAxis axis;
    private final Map<Layout, GanttSizes> sizes = new HashMap<>();
    private final List<Bar> bars = new ArrayList<>();
    /** The position of each period's first bar. */
    private final List<Integer> firsts = new ArrayList<>(List.of(0));

    /** Of the work on one page of machines. */
    GanttPeriods(List<Schedule> schedules, GanttAxis axis, Paging machines) {
        this.schedules = schedules;
        this.axis = axis;
        IntStream.range(0, schedules.size()).forEach(schedule -> addBars(schedule, machines));
        bars.sort(Comparator.comparingDouble(Bar::start));
        Tally tally = new Tally();
        for (int index = 0; index < bars.size(); index++) {
            if (tally.add(bars.get(index)) > MOST_BYTES) {
                firsts.add(index);
                tally = new Tally();
                tally.add(bars.get(index));
            }
        }
    }

    private void addBars(int index, Paging machines) {
        Schedule schedule = schedules.get(index);
        ShopModel model = schedule.model();
        sizes.computeIfAbsent(model.layout(), GanttSizes::new);
        model.layout()
                .undoneOperations()
                .filter(operation -> machines.holds(schedule.machine(operation)))
                .forEach(operation ->
                        bars.add(new Bar(index, operation, axis.beginning(model, schedule.clockStart(operation)))));
    }

    int count() {
        return firsts.size();
    }

    /** The period in which a schedule starts this operation, or the first if that is on another page of machines. */
    int periodOf(int schedule, int operation) {
        int position = IntStream.range(0, bars.size())
                .filter(index -> bars.get(index).schedule == schedule && bars.get(index).operation == operation)
                .findFirst()
                .orElse(0);
        return (int) firsts.stream().filter(first -> first <= position).count() - 1;
    }

    /** In the words of the schedule that opens it. Periods count from 0, and a single one has no need of this. */
    String beginningOf(int period, List<TimeLabels> labels) {
        Bar first = bars.get(firsts.get(period));
        return labels.get(first.schedule)
                .beginning(schedules.get(first.schedule).clockStart(first.operation));
    }

    /** On the axis: up to the next period, or where that leaves no time, until its own work has ended. */
    GanttChart.Period timesOf(int period) {
        List<Bar> own = barsOf(period);
        double from = own.get(0).start;
        double next = period + 1 < count() ? bars.get(firsts.get(period + 1)).start : from;
        List<Bar> ending = period + 1 < count() ? own : bars;
        double to =
                next > from ? next : ending.stream().mapToDouble(this::endOf).reduce(from, Math::max);
        return new GanttChart.Period(from, to, axis.lastEnd());
    }

    /** For each schedule, in file order. */
    List<int[]> operationsIn(int period) {
        List<Bar> shown = new ArrayList<>(barsOf(period));
        Tally running = new Tally();
        for (int index = firsts.get(period) - 1; index >= 0 && running.bytes < MOST_BYTES_STILL_RUNNING; index--) {
            if (endOf(bars.get(index)) > shown.get(0).start) {
                shown.add(bars.get(index));
                running.add(bars.get(index));
            }
        }
        return IntStream.range(0, schedules.size())
                .mapToObj(schedule -> shown.stream()
                        .filter(bar -> bar.schedule == schedule)
                        .mapToInt(Bar::operation)
                        .sorted()
                        .toArray())
                .toList();
    }

    int bytesOfLongestJobTexts() {
        return sizes.values().stream()
                .mapToInt(GanttSizes::ofLongestJobTexts)
                .max()
                .orElseThrow();
    }

    private List<Bar> barsOf(int period) {
        return bars.subList(firsts.get(period), period + 1 < count() ? firsts.get(period + 1) : bars.size());
    }

    private double endOf(Bar bar) {
        Schedule schedule = schedules.get(bar.schedule);
        return axis.end(schedule.model(), schedule.clockEnd(bar.operation));
    }
}
