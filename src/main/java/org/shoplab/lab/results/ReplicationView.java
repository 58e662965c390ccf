package org.shoplab.lab.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.uncertainty.DurationSampler;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.results.CellNames;
import org.shoplab.formats.text.Figures;
import org.shoplab.formats.text.TimeLabels;
import org.shoplab.lab.charts.GanttChart;
import org.shoplab.lab.charts.GanttWindow;
import org.shoplab.lab.charts.JobLabels;
import org.shoplab.lab.charts.WindowQuery;
import org.shoplab.lab.lists.Paging;
import org.shoplab.lab.runs.FinishedRun;
import org.shoplab.lab.web.Link;

/** One replication, replayed from the stored choices. On a large shop it has only some of the policies at a time. */
public final class ReplicationView {
    /** Past this many, retracing keeps a core busy for many seconds, so it waits until the reader asks. */
    private static final int MOST_OPERATIONS_RETRACED_UNASKED = 400;

    /** A policy and how it did, with the horizon that it chose for itself, if any. */
    public record Played(
            int number,
            PolicySpec policy,
            double tardiness,
            double weightedTardiness,
            double makespan,
            long lateJobs,
            @Nullable Integer horizon) {}

    /** When a job finished under one policy. */
    public record Finish(String completion, boolean isLate, String lateBy) {
        static Finish of(Schedule schedule, int job, TimeLabels times) {
            return of(schedule, job, times, schedule.tardiness(job));
        }

        public static Finish of(Schedule schedule, int job, TimeLabels times, double tardiness) {
            if (schedule.model().layout().job(job).isDone()) {
                return new Finish("already done", false, "");
            }
            Figures figures = times.figures();
            double least = Math.pow(10, -figures.decimals());
            // A job that ends while the shop is closed can be late by no shop time, and 0 would read as on time.
            return new Finish(
                    times.end(schedule.clockCompletion(job)),
                    schedule.isLate(job),
                    tardiness < least / 2 ? "<" + figures.of(least) : figures.of(tardiness));
        }
    }

    /** A job under every policy. One that is in no measure has no due date, and its weight does not count. */
    public record JobRow(
            int number,
            String name,
            String product,
            String goesInto,
            boolean isMeasured,
            String due,
            double weight,
            List<Finish> finishes) {}

    private final Replay replay;
    private final Experiment experiment;

    private final int number;
    private final List<Schedule> schedules;
    private final ShopModel model;
    private final Paging shown;
    private final GanttWindow window;
    private final Paging jobPaging;

    ReplicationView(Replay replay, WindowQuery query) {
        this.replay = replay;
        number = replay.number();
        experiment = replay.finished().results().experiment();
        model = replay.model();
        List<Schedule> all = replay.schedules();
        shown = query.schedulesAmong(all.size(), model.layout().operationCount());
        schedules = List.copyOf(shown.of(all));
        window = new GanttWindow(schedules, shown, query, Link.to(replay.urlOf(number)));
        jobPaging = window.pageOfJobs(GanttWindow.jobNames(model.layout()));
    }

    public GanttWindow window() {
        return window;
    }

    public Paging jobPaging() {
        return jobPaging;
    }

    public String url() {
        return replay.urlOf(number);
    }

    public @Nullable String previous() {
        return number > 1 ? replay.urlOf(number - 1) : null;
    }

    public @Nullable String next() {
        return number < experiment.replications() ? replay.urlOf(number + 1) : null;
    }

    public FinishedRun finished() {
        return replay.finished();
    }

    public Experiment experiment() {
        return experiment;
    }

    public int number() {
        return number;
    }

    public int cellNumber() {
        return replay.cellNumber();
    }

    public String cellName() {
        return CellNames.of(experiment, cellNumber() - 1);
    }

    public boolean isSlowToRetrace() {
        return model.layout().undoneOperations().count() > MOST_OPERATIONS_RETRACED_UNASKED;
    }

    public boolean isOnTheWall() {
        return model.clock().isOnTheWall();
    }

    public Figures figures() {
        return Figures.forTimesIn(schedules.get(0));
    }

    public String sentence() {
        Measure measure = experiment.measure();
        double[] values = finished().results().samples(cellNumber() - 1, measure, number - 1, number).stream()
                .mapToDouble(sample -> sample[0])
                .toArray();
        List<Integer> order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(policy -> values[policy]))
                .toList();
        double lowest = values[order.get(0)];
        List<String> best = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (int policy : order) {
            double value = values[policy];
            String label = experiment.scenario().policies().get(policy).label();
            if (value <= lowest + Ties.TOLERANCE) {
                best.add(label);
            } else {
                others.add(Figures.single(value) + " for " + label);
            }
        }
        String amount = Figures.amount(lowest, measure.unitIn(experiment.shop()));
        return others.isEmpty()
                ? "Here the %s was %s under %s.".formatted(measure.label(), amount, Words.listed(best, "and"))
                : "Here %s had the lowest %s: %s, against %s."
                        .formatted(Words.listed(best, "and"), measure.label(), amount, Words.listed(others, "and"));
    }

    /** The worst of the luck that all policies shared. */
    public String luck() {
        return LongestOverrun.sentence(schedules, shown.of(experiment.scenario().policies()), shown.pages() == 1);
    }

    public GanttChart chart() {
        int[] repairs = new DurationSampler(model, experiment.scenario().seed()).repairs(number);
        return window.chart(option -> repairs[option]);
    }

    public List<Played> policies() {
        List<Played> played = new ArrayList<>();
        for (Schedule schedule : schedules) {
            PolicySpec policy = experiment.scenario().policies().get(shown.offset() + played.size());
            played.add(new Played(
                    shown.first() + played.size(),
                    policy,
                    schedule.tardiness(),
                    schedule.weightedTardiness(),
                    schedule.makespan(),
                    schedule.tardyJobs(),
                    policy.chosenHorizon(model.compiled()).orElse(null)));
        }
        return played;
    }

    public List<JobRow> jobs() {
        TimeLabels times = TimeLabels.forTimesIn(schedules.get(0));
        JobLabels labels = new JobLabels(model.layout());
        return IntStream.range(jobPaging.offset(), jobPaging.end())
                .mapToObj(job -> new JobRow(
                        job,
                        model.layout().job(job).name(),
                        labels.product(job),
                        labels.goesInto(job),
                        model.isMeasured(job),
                        times.due(model, job),
                        model.weight(job),
                        schedules.stream()
                                .map(schedule -> Finish.of(schedule, job, times))
                                .toList()))
                .toList();
    }
}
