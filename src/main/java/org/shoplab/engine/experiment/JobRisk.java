package org.shoplab.engine.experiment;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.factory.ShopClock;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.statistics.Estimate;
import org.shoplab.engine.statistics.Interval;
import org.shoplab.engine.statistics.PredictionBound;
import org.shoplab.engine.statistics.Share;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * How one job fared over the replications.
 *
 * @param promise a time by which it finishes with a chance of at least 95%; absent with too few replications to say
 * @param wallPromise the same on the wall clock; absent for a shop that runs in shop time
 */
public record JobRisk(
        Share onTime,
        Estimate tardiness,
        @Nullable Double promise,
        @Nullable Double wallPromise) {
    static JobRisk of(double[] clockCompletions, ShopModel model, int job, boolean isRandom) {
        ShopClock clock = model.clock();
        double[] tardiness = tardiness(clock.shopTimes(clockCompletions), model.due(job));
        Optional<Double> promise = isRandom ? PredictionBound.of(clockCompletions) : Optional.of(clockCompletions[0]);
        return new JobRisk(
                Share.of(
                        clock.isOnTheWall() ? tardiness(clockCompletions, model.clockDue(job)) : tardiness,
                        value -> value == 0),
                Estimate.of(tardiness),
                promise.map(clock::shopTime).orElse(null),
                promise.filter(time -> clock.isOnTheWall()).orElse(null));
    }

    /** The promise in clock time, which dates are read from. */
    public Optional<Double> clockPromise() {
        return Optional.ofNullable(wallPromise == null ? promise : wallPromise);
    }

    /** Absent for a single replication. Student's interval would reach below 0 for a job that is seldom late. */
    public Optional<Interval> tardinessInterval() {
        return Optional.ofNullable(tardiness.interval()).map(Interval::fromZero);
    }

    private static double[] tardiness(double[] completions, double due) {
        return Arrays.stream(completions)
                .map(completion -> Ties.tardiness(completion, due))
                .toArray();
    }
}
