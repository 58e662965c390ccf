package org.shoplab.lab.charts;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.lists.ComputedList;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.formats.text.TimeLabels;
import org.shoplab.lab.lists.Paging;
import org.shoplab.lab.web.Link;

/** The part of some schedules that one page shows: some of the schedules, some of the machines, and one period. */
public final class GanttWindow {
    /** More lanes would be too thin to read. */
    private static final int MACHINES_ON_A_PAGE = 150;

    private static final int MOST_JOBS_ON_A_PAGE = 500;
    private static final int BYTES_OF_A_TABLE = 250_000;
    private static final int BYTES_OF_A_ROW = 280;
    private static final int BYTES_FOR_A_SCHEDULE_IN_A_ROW = 130;

    /** A list from which the reader picks a page. */
    public record Picker(String parameter, String label, List<String> pages, int current) {}

    /** The first operation of the job that the URL names, in the first schedule that has it. */
    private record Beginning(int schedule, int operation) {}

    private final List<Schedule> schedules;
    private final Paging schedulePaging;
    private final WindowQuery query;
    private final Link page;
    private final GanttAxis axis;
    private final Paging machines;
    private final GanttPeriods periods;
    private final Paging period;

    /** Takes the schedules that {@link WindowQuery#schedulesAmong} picked, and the address of their page. */
    public GanttWindow(List<Schedule> schedules, Paging schedulePaging, WindowQuery query, Link page) {
        this.schedules = schedules;
        this.schedulePaging = schedulePaging;
        this.query = query;
        this.page = page;
        axis = new GanttAxis(schedules);
        Optional<Beginning> wanted = beginningOfJob();
        int machine = wanted.map(job -> schedules.get(job.schedule).machine(job.operation))
                .orElse(0);
        machines = Paging.orHolding(
                query.machines(), machine, MACHINES_ON_A_PAGE, largestPlant().machineCount());
        periods = new GanttPeriods(schedules, axis, machines);
        int periodOfJob =
                wanted.map(job -> periods.periodOf(job.schedule, job.operation)).orElse(0);
        period = Paging.orHolding(query.period(), periodOfJob, 1, periods.count());
    }

    private Optional<Beginning> beginningOfJob() {
        for (int index = 0; query.job() != null && index < schedules.size(); index++) {
            Layout layout = schedules.get(index).model().layout();
            int job = jobNames(layout).indexOf(query.job());
            if (job >= 0 && !layout.job(job).isDone()) {
                return Optional.of(new Beginning(index, layout.firstUndone(job)));
            }
        }
        return Optional.empty();
    }

    public static List<String> jobNames(Layout layout) {
        return ComputedList.of(layout.jobCount(), job -> layout.job(job).name());
    }

    private Layout largestPlant() {
        return schedules.stream()
                .map(schedule -> schedule.model().layout())
                .max(Comparator.comparingInt(Layout::machineCount))
                .orElseThrow();
    }

    /** For schedules of one shop. Takes how many repairs the whole of each option's run had. */
    public GanttChart chart(IntUnaryOperator repairs) {
        return GanttChart.of(schedules, periods.operationsIn(period.offset()), repairs, frame(1));
    }

    /** For schedules that each have a shop of their own. */
    public List<GanttChart> charts(IntFunction<IntUnaryOperator> repairs) {
        List<int[]> operations = periods.operationsIn(period.offset());
        GanttFrame frame = frame(schedules.size());
        return IntStream.range(0, schedules.size())
                .mapToObj(index -> GanttChart.of(
                        List.of(schedules.get(index)), List.of(operations.get(index)), repairs.apply(index), frame))
                .toList();
    }

    private GanttFrame frame(int charts) {
        return new GanttFrame(
                axis, machines, period.pages() > 1 ? periods.timesOf(period.offset()) : null, charts, schedules.size());
    }

    /** The page of a table that has a row for each of these jobs, and columns for each schedule. */
    public Paging pageOfJobs(List<String> names) {
        int row = BYTES_OF_A_ROW + periods.bytesOfLongestJobTexts() + BYTES_FOR_A_SCHEDULE_IN_A_ROW * schedules.size();
        return Paging.orHolding(
                query.jobs(),
                query.job() == null ? 0 : names.indexOf(query.job()),
                Math.min(MOST_JOBS_ON_A_PAGE, BYTES_OF_A_TABLE / row),
                names.size());
    }

    /** Whether nothing lies outside it. */
    public boolean isWhole() {
        return schedulePaging.pages() == 1 && machines.pages() == 1 && period.pages() == 1;
    }

    /** One for each way in which there is more to see. Takes what the schedules are, such as "Policies". */
    public List<Picker> pickers(String schedulesLabel) {
        List<TimeLabels> times = schedules.stream().map(TimeLabels::forTimesIn).toList();
        Layout plant = largestPlant();
        return Stream.of(
                        picker("period", "From", period, one -> periods.beginningOf(one.offset(), times)),
                        picker(
                                "machines",
                                "Machines",
                                machines,
                                some -> "%s to %s"
                                        .formatted(
                                                Words.shortened(plant.machineName(some.offset()), 30),
                                                Words.shortened(plant.machineName(some.end() - 1), 30))),
                        picker(
                                "schedules",
                                schedulesLabel,
                                schedulePaging,
                                some -> some.first() == some.end()
                                        ? Integer.toString(some.first())
                                        : some.first() + " to " + some.end()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Picker> picker(
            String parameter, String label, Paging paging, Function<Paging, String> name) {
        return paging.pages() == 1
                ? Optional.empty()
                : Optional.of(new Picker(
                        parameter,
                        label,
                        IntStream.rangeClosed(1, paging.pages())
                                .mapToObj(number -> name.apply(new Paging(number, paging.size(), paging.total())))
                                .toList(),
                        paging.number()));
    }

    public Paging period() {
        return period;
    }

    /** The page, with nothing of a window. */
    public Link page() {
        return page;
    }

    /** The same schedules, with the rest left to follow a job. */
    public Link schedulesLink() {
        return page.with("schedules", numberOf(schedulePaging));
    }

    /** This very window. */
    public Link link() {
        return schedulesLink().with("machines", numberOf(machines)).with("period", numberOf(period));
    }

    public Link linkToPeriod(int number) {
        return link().with("period", Integer.toString(number));
    }

    private static String numberOf(Paging paging) {
        return paging.pages() == 1 ? "" : Integer.toString(paging.number());
    }

    /** Why the job that the URL names cannot be shown, or empty. */
    public String missingJob() {
        return query.job() == null || query.job().isEmpty() || beginningOfJob().isPresent()
                ? ""
                : "No job named %s has work in the schedule.".formatted(Words.quoted(query.job()));
    }
}
