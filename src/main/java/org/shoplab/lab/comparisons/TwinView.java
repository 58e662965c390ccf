package org.shoplab.lab.comparisons;

import jakarta.ws.rs.NotFoundException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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
import org.shoplab.lab.charts.GanttAxis;
import org.shoplab.lab.charts.GanttChart;
import org.shoplab.lab.results.ReplicationView;
import org.shoplab.lab.results.ResultPages;

/** The same replication in each run of a comparison, replayed from the stored choices. */
public final class TwinView {
    /** How one run played it. */
    public record Played(
            String name, PolicySpec policy, String url, Schedule schedule, GanttChart chart, String value) {}

    /** A job in every run, with a null where a run has no job of its name. */
    public record JobRow(String name, List<ReplicationView.@Nullable Finish> finishes) {}

    private final Focus focus;
    private final int number;
    private final List<Integer> present;
    private final List<Played> played;

    TwinView(Focus focus, int number) {
        this.focus = focus;
        this.number = number;
        present = having(number);
        if (present.isEmpty()) {
            throw new NotFoundException();
        }
        List<Schedule> schedules = present.stream().map(this::replay).toList();
        GanttAxis axis = new GanttAxis(schedules);
        played = IntStream.range(0, present.size())
                .mapToObj(index -> played(present.get(index), schedules.get(index), axis))
                .toList();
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

    private Played played(int run, Schedule schedule, GanttAxis axis) {
        Experiment experiment = focus.runs().experiment(run);
        int[] repairs =
                new DurationSampler(schedule.model(), experiment.scenario().seed()).repairs(number);
        return new Played(
                focus.runs().name(run),
                focus.entry(run).spec(),
                ResultPages.replicationUrl(
                        focus.runs().run(run).about().url(), focus.side(run).cell(), number),
                schedule,
                GanttChart.of(List.of(schedule), option -> repairs[option], axis),
                Figures.amount(
                        focus.sample(run)[number - 1],
                        focus.measure().unitIn(focus.side(run).measuredOn())));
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
        return ChartJson.of(played.stream().map(Played::chart).toList());
    }

    private @Nullable String urlOf(int replication) {
        return having(replication).isEmpty() ? null : focus.replicationUrl(replication);
    }

    public String sentence() {
        return "Here the %s was %s."
                .formatted(
                        focus.measure().label(),
                        Words.listed(
                                played.stream()
                                        .map(one -> one.value + " in " + one.name)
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
        Map<String, List<ReplicationView.@Nullable Finish>> byName = new LinkedHashMap<>();
        for (int index = 0; index < played.size(); index++) {
            Schedule schedule = played.get(index).schedule();
            Side side = focus.side(present.get(index));
            Layout layout = schedule.model().layout();
            TimeLabels times = TimeLabels.forTimesIn(schedule);
            for (int job = 0; job < layout.jobCount(); job++) {
                byName.computeIfAbsent(
                                layout.job(job).name(),
                                name -> new ArrayList<>(Collections.nCopies(played.size(), null)))
                        .set(
                                index,
                                ReplicationView.Finish.of(
                                        schedule,
                                        job,
                                        times,
                                        side.tardiness(schedule.model(), job, schedule.clockCompletion(job))));
            }
        }
        return byName.entrySet().stream()
                .map(job -> new JobRow(job.getKey(), job.getValue()))
                .toList();
    }
}
