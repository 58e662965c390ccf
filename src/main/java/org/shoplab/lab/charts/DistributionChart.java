package org.shoplab.lab.charts;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.statistics.Comparison;
import org.shoplab.engine.statistics.Summary;

/** How a measure is distributed under each policy of a cell. */
public record DistributionChart(String measure, @Nullable String unit, List<Series> policies) {
    /** One policy. */
    public record Series(String label, String colour, double mean, List<Double> percentiles) {}

    public static DistributionChart of(Experiment experiment, Measure measure, Comparison comparison) {
        List<Series> series = new ArrayList<>();
        for (int index : comparison.byMedian()) {
            PolicySpec policy = experiment.scenario().policies().get(index);
            Summary summary = comparison.summary(index);
            series.add(new Series(policy.label(), PolicyColours.of(policy), summary.mean(), summary.percentiles()));
        }
        return new DistributionChart(measure.label(), measure.unitIn(experiment.shop()), series);
    }

    public String json() {
        return ChartJson.of(this);
    }
}
