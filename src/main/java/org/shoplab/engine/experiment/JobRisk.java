package org.shoplab.engine.experiment;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.statistics.Estimate;
import org.shoplab.engine.statistics.Interval;
import org.shoplab.engine.statistics.PredictionBound;
import org.shoplab.engine.statistics.Share;

/**
 * How one job fared over the replications.
 *
 * @param promise a time by which it finishes with a chance of at least 95%; absent with too few replications to say
 */
public record JobRisk(
        Share onTime, Estimate tardiness, @Nullable Double promise) {
    static JobRisk of(double[] completions, double due, boolean isRandom) {
        double[] tardiness = tardiness(completions, due);
        return new JobRisk(
                Share.of(tardiness, value -> value == 0),
                Estimate.of(tardiness),
                isRandom ? PredictionBound.of(completions).orElse(null) : Double.valueOf(completions[0]));
    }

    /** Absent for a single replication. Student's interval would reach below 0 for a job that is seldom late. */
    public Optional<Interval> tardinessInterval() {
        return Optional.ofNullable(tardiness.interval())
                .map(interval -> new Interval(Math.max(0, interval.low()), interval.high()));
    }

    public static double[] tardiness(double[] completions, double due) {
        return Arrays.stream(completions)
                .map(completion -> Ties.tardiness(completion, due))
                .toArray();
    }
}
