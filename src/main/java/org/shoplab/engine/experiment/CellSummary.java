package org.shoplab.engine.experiment;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.shoplab.engine.statistics.Comparison;

/** The statistics of one cell: for each measure, its policies compared in the scenario's order. */
public record CellSummary(Map<Measure, Comparison> measures) {
    /** Takes, for a measure, each policy's value in every replication. */
    public static CellSummary of(Function<Measure, List<double[]>> samples) {
        Map<Measure, Comparison> measures = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            measures.put(measure, Comparison.of(samples.apply(measure)));
        }
        return new CellSummary(measures);
    }

    public Comparison by(Measure measure) {
        return requireNonNull(measures.get(measure));
    }
}
