package org.shoplab.engine.comparison;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.JobRisk;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.experiment.Samples;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.statistics.Comparison;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * A cell that is measured again on the baseline's calendar and start, from the dates of its completions. In its own
 * working time, a shop that works more hours would seem later on the very same date.
 */
final class RemeasuredSide extends Side {
    private final Shop baseline;
    private final Map<Measure, Comparison> comparisons = new EnumMap<>(Measure.class);
    private @Nullable ConvertedTimes times;

    RemeasuredSide(Results results, int cell, Shop baseline) {
        super(results, cell);
        this.baseline = baseline;
    }

    @Override
    public Shop measuredOn() {
        return baseline;
    }

    private ConvertedTimes times() {
        if (times == null) {
            times = new ConvertedTimes(experiment().model(cell()), requireNonNull(baseline.timeline()));
        }
        return times;
    }

    /** A job is late by its dates on any calendar, and is late by as much from any start. */
    private boolean leavesAsItIs(Measure measure) {
        return !measure.isTime()
                || (measure.isLateness()
                        && requireNonNull(baseline.timeline())
                                .countsTimeLike(
                                        requireNonNull(experiment().shop().timeline())));
    }

    @Override
    public Comparison by(Measure measure) {
        if (leavesAsItIs(measure)) {
            return super.by(measure);
        }
        return comparisons.computeIfAbsent(
                measure,
                wanted -> Comparison.of(
                        Samples.of(experiment().scenario().policies().size(), policy -> sample(policy, wanted))));
    }

    @Override
    public double[] sample(int policy, Measure measure) {
        if (leavesAsItIs(measure)) {
            return super.sample(policy, measure);
        }
        double[] sample = new double[experiment().replications()];
        boolean takesTheLatest = measure == Measure.MAKESPAN;
        Arrays.fill(sample, takesTheLatest ? Double.NEGATIVE_INFINITY : 0);
        results().forEachJob(cell(), policy, (completions, job) -> {
            for (int replication = 0; replication < sample.length; replication++) {
                double part = times().partOf(measure, job, completions[replication]);
                sample[replication] = takesTheLatest ? Math.max(sample[replication], part) : sample[replication] + part;
            }
        });
        return sample;
    }

    @Override
    double[] expectedTardiness(int policy, List<JobRisk> jobs) {
        if (leavesAsItIs(Measure.TARDINESS)) {
            return super.expectedTardiness(policy, jobs);
        }
        double[] means = new double[jobs.size()];
        results()
                .forEachJob(
                        cell(),
                        policy,
                        (completions, job) -> means[job] = Arrays.stream(completions)
                                .map(completion -> times().partOf(Measure.TARDINESS, job, completion))
                                .average()
                                .orElseThrow());
        return means;
    }

    @Override
    public double tardiness(ShopModel model, int job, double clockCompletion) {
        return times().partOf(Measure.TARDINESS, job, clockCompletion);
    }
}
