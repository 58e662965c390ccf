package org.shoplab.lab.comparisons;

import jakarta.ws.rs.NotFoundException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.comparison.Pairing;
import org.shoplab.engine.comparison.Side;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.DurationSampler;
import org.shoplab.formats.text.Figures;
import org.shoplab.formats.text.TimeLabels;
import org.shoplab.lab.charts.ChartJson;
import org.shoplab.lab.charts.GanttWindow;
import org.shoplab.lab.charts.WindowQuery;
import org.shoplab.lab.lists.Paging;
import org.shoplab.lab.results.ReplicationView;
import org.shoplab.lab.results.ResultPages;

/** The same replication in each run of a comparison, replayed from the stored choices. */
public final class TwinView {
    /** How one run played it. */
    public record Played(String name, PolicySpec policy, String url, Schedule schedule, String value) {}

    /** A job in every run, with a null where a run has no job of its name. */
    public record JobRow(int number, String name, List<ReplicationView.@Nullable Finish> finishes) {}

    private final Focus focus;
    private final int number;
    private final List<Integer> present;
    private final List<Played> played;

    private final List<Integer> shown;
    private final GanttWindow window;
    private final List<String> jobNames;
    private final Paging jobPaging;

    TwinView(Focus focus, int number, WindowQuery query) {
        this.focus = focus;
        this.number = number;
        present = having(number);
        if (present.isEmpty()) {
            throw new NotFoundException();
        }
        int operations = present.stream()
                .mapToInt(run -> focus.runs().experiment(run).shop().operationCount())
                .max()
                .orElseThrow();
        Paging runs = query.schedulesAmong(present.size(), operations);
        shown = runs.of(present);
        played = shown.stream().map(this::played).toList();
        List<Schedule> schedules = played.stream().map(Played::schedule).toList();
        window = new GanttWindow(schedules, runs, query, focus.link().under("/comparisons/replications/" + number));
        jobNames = schedules.stream()
                .flatMap(schedule -> GanttWindow.jobNames(schedule.model().layout()).stream())
                .distinct()
                .toList();
        jobPaging = window.pageOfJobs(jobNames);
    }

    private List<Integer> having(int replication) {
        return focus.present().stream()
                .filter(run -> replication >= 1
                        && replication <= focus.runs().experiment(run).replications())
                .toList();
    }

    private Schedule replay(int run) {
        int cell = focus.side(run).cell();
        return focus.runs()
                .experiment(run)
                .cell(cell)
                .replay(
                        focus.runs()
                                .results(run)
                                .outcomes(cell, focus.entry(run).policy(), number),
                        number);
    }

    private Played played(int run) {
        return new Played(
                focus.runs().name(run),
                focus.entry(run).spec(),
                ResultPages.replicationUrl(
                        focus.runs().run(run).about().url(), focus.side(run).cell(), number),
                replay(run),
                valueIn(run));
    }

    private String valueIn(int run) {
        return Figures.amount(
                focus.sample(run)[number - 1],
                focus.measure().unitIn(focus.side(run).measuredOn()));
    }

    public GanttWindow window() {
        return window;
    }

    public Paging jobPaging() {
        return jobPaging;
    }

    public Focus focus() {
        return focus;
    }

    public int number() {
        return number;
    }

    public @Nullable String previous() {
        return urlOf(number - 1);
    }

    public @Nullable String next() {
        return urlOf(number + 1);
    }

    public String json() {
        return ChartJson.of(window.charts(index -> {
            long seed = focus.runs().experiment(shown.get(index)).scenario().seed();
            int[] repairs = new DurationSampler(played.get(index).schedule.model(), seed).repairs(number);
            return option -> repairs[option];
        }));
    }

    private @Nullable String urlOf(int replication) {
        return having(replication).isEmpty() ? null : focus.replicationUrl(replication);
    }

    public String sentence() {
        return "Here the %s was %s."
                .formatted(
                        focus.measure().label(),
                        Words.listed(
                                present.stream()
                                        .map(run -> valueIn(run) + " in "
                                                + focus.runs().name(run))
                                        .toList(),
                                "and"));
    }

    public boolean sharesLuck() {
        Experiment first = focus.runs().experiment(present.get(0));
        return present.stream()
                .allMatch(run -> Pairing.of(first, focus.runs().experiment(run)).isPaired());
    }

    public List<String> timeNotes() {
        return present.stream()
                .flatMap(run -> focus.runs().timeNote(run).stream())
                .toList();
    }

    /** Whether a job can finish outside the hours that lateness is counted in. */
    public boolean isOnTheWall() {
        return played.stream().anyMatch(one -> one.schedule.model().clock().isOnTheWall())
                || !timeNotes().isEmpty();
    }

    public List<Played> played() {
        return played;
    }

    public List<JobRow> jobs() {
        Map<String, JobRow> rows = new LinkedHashMap<>();
        for (String name : jobPaging.of(jobNames)) {
            rows.put(
                    name,
                    new JobRow(
                            jobPaging.offset() + rows.size(),
                            name,
                            new ArrayList<>(Collections.nCopies(played.size(), null))));
        }
        for (int index = 0; index < played.size(); index++) {
            Schedule schedule = played.get(index).schedule();
            Side side = focus.side(shown.get(index));
            Layout layout = schedule.model().layout();
            TimeLabels times = TimeLabels.forTimesIn(schedule);
            for (int job = 0; job < layout.jobCount(); job++) {
                JobRow row = rows.get(layout.job(job).name());
                if (row != null) {
                    double tardiness = side.tardiness(schedule.model(), job, schedule.clockCompletion(job));
                    row.finishes.set(index, ReplicationView.Finish.of(schedule, job, times, tardiness));
                }
            }
        }
        return List.copyOf(rows.values());
    }
}
