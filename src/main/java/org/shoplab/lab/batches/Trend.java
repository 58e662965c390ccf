package org.shoplab.lab.batches;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.statistics.Summary;
import org.shoplab.formats.results.CellNames;
import org.shoplab.lab.charts.LineChart;

/**
 * How one cell of a scenario has gone from firing to firing.
 *
 * @param latest its last run, whose cells and policies are the ones to follow
 * @param nights the runs that have that cell, the oldest first
 * @param summaries of each policy in that cell, by run
 */
public record Trend(
        Experiment latest, int cell, Measure measure, List<Night> nights, Map<Long, List<Summary>> summaries) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.ENGLISH);

    /** One run. */
    public record Night(long runId, ZonedDateTime time, List<PolicySpec> policies) {}

    public List<String> cells() {
        return IntStream.range(0, latest.cells().size())
                .mapToObj(index -> CellNames.of(latest, index))
                .toList();
    }

    public List<Measure> measures() {
        return List.of(Measure.values());
    }

    public LineChart chart() {
        return new LineChart(
                "firing",
                measure.label(),
                measure.unitIn(latest.shop()),
                nights.stream().map(night -> TIME.format(night.time)).toList(),
                List.of(),
                latest.scenario().policies().stream().map(this::series).toList());
    }

    private LineChart.Series series(PolicySpec policy) {
        List<LineChart.Point> points = new ArrayList<>();
        for (int step = 0; step < nights.size(); step++) {
            int position = nights.get(step).policies.stream()
                    .map(PolicySpec::inFull)
                    .toList()
                    .indexOf(policy.inFull());
            List<Summary> cellThen = summaries.get(nights.get(step).runId);
            if (position >= 0 && cellThen != null) {
                Summary summary = cellThen.get(position);
                points.add(new LineChart.Point(step, summary.mean(), summary.meanInterval()));
            }
        }
        return LineChart.Series.of(policy, points);
    }
}
