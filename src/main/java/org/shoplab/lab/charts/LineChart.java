package org.shoplab.lab.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.comparison.Matchup;
import org.shoplab.engine.experiment.Axis;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.statistics.Interval;
import org.shoplab.formats.results.WhatIf;

/**
 * Each policy's mean with its interval, along a swept condition or over time.
 *
 * @param numbers where the steps lie; empty to space them evenly
 */
public record LineChart(
        String across,
        String measure,
        @Nullable String unit,
        List<String> steps,
        List<Double> numbers,
        List<Series> policies) {
    /** One policy. It may lack some of the steps. */
    public record Series(String label, String colour, List<Point> points) {
        public static Series of(PolicySpec policy, List<Point> points) {
            return new Series(policy.label(), PolicyColours.of(policy), points);
        }
    }

    /** A mean at one of the steps. */
    public record Point(int step, double mean, @Nullable Interval interval) {}

    /** For the values from one position up to another. */
    public static LineChart of(WhatIf whatIf, Shop shop, int from, int to) {
        Axis axis = whatIf.axis();
        List<String> values = axis.values().subList(from, to);
        Measure measure = whatIf.matchup().measure();
        List<Series> policies = new ArrayList<>();
        for (Matchup.Line line : whatIf.matchup().lines()) {
            List<Matchup.Entry> entries = line.entries().subList(from, to).stream()
                    .map(Optional::orElseThrow)
                    .toList();
            policies.add(Series.of(
                    entries.get(0).spec(),
                    IntStream.range(0, entries.size())
                            .mapToObj(step -> new Point(
                                    step,
                                    entries.get(step).summary().mean(),
                                    entries.get(step).summary().meanInterval()))
                            .toList()));
        }
        return new LineChart(
                axis.words(),
                measure.label(),
                measure.unitIn(shop),
                values,
                axis.variable() == null
                        ? List.of()
                        : values.stream().map(Double::valueOf).toList(),
                policies);
    }

    public String json() {
        return ChartJson.of(this);
    }
}
