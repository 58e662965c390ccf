package org.shoplab.lab.runs;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.comparison.Change;
import org.shoplab.engine.experiment.Axis;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.statistics.DistinctOutcome;
import org.shoplab.engine.statistics.Highlights;
import org.shoplab.engine.statistics.Standing;

/**
 * What a run's page shows of one measure in one cell beside its summary, worked out once from the replications.
 *
 * @param changes by the cell in which one swept condition is back at its first value
 * @param standing absent in one that an earlier release stored
 */
public record Digest(
        Highlights highlights,
        List<DistinctOutcome> outcomes,
        Map<Integer, List<Change>> changes,
        @Nullable Standing standing) {
    /** It needs the summaries up to this cell's. */
    static Digest of(Results results, int cell, Measure measure) {
        Map<Integer, List<Change>> changes = new TreeMap<>();
        for (Axis axis : results.experiment().scenario().conditions().axes()) {
            int baseline = axis.move(cell, 0);
            if (baseline != cell) {
                changes.put(baseline, Change.withinARun(results, baseline, cell, measure));
            }
        }
        List<double[]> samples = results.samples(cell, measure);
        return new Digest(
                Highlights.of(samples),
                DistinctOutcome.among(samples),
                changes,
                Standing.of(
                        results.summary(cell).by(measure), results.experiment().isRandom(cell)));
    }
}
