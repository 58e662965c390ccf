package org.shoplab.engine.uncertainty;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.shoplab.engine.factory.Feature;
import org.shoplab.engine.shop.Layout;

/** Draws the actual durations of any replication, in any order. Safe to share between threads. */
public final class DurationSampler implements DurationSource {
    private static final long SHARED_FAILURES = RandomStreams.failuresBeside(RandomStreams.SHARED);

    private final long seed;
    private final double sharedPart;
    private final double ownPart;
    private final long[] streams;
    private final Quantile[] durations;
    private final boolean drawsRepairs;
    private final FailureCount[] failures;
    private final double[] repairTimes;

    /** By option. Empty where no operation has any progress. */
    private final double[] sharesLeft;

    public DurationSampler(ShopModel model, long seed) {
        this(model, model.conditions().distribution(), seed);
    }

    DurationSampler(ShopModel model, Distribution distribution, long seed) {
        Layout layout = model.layout();
        this.seed = seed;
        sharedPart = Math.sqrt(model.conditions().correlation());
        ownPart = Math.sqrt(1 - model.conditions().correlation());
        drawsRepairs = distribution.drawsRepairs();
        streams = new long[model.durationCount()];
        durations = new Quantile[streams.length];
        failures = new FailureCount[streams.length];
        repairTimes = new double[streams.length];
        Map<Double, FailureCount> countsByMean = new HashMap<>();
        for (int index = 0; index < streams.length; index++) {
            boolean isRun = index < layout.optionCount();
            int operation = isRun ? layout.operationOf(index) : index - layout.optionCount();
            Moments moments = isRun ? model.moments(index) : Moments.ofSetupFactor(model.conditions());
            // All options of an operation share its score.
            long stream = RandomStreams.ofOperation(
                    layout.job(layout.jobOf(operation)).name(), layout.step(operation));
            streams[index] = isRun ? stream : RandomStreams.setupBeside(stream);
            durations[index] = distribution.duration(moments);
            failures[index] = countsByMean.computeIfAbsent(drawsRepairs ? moments.failures() : 0, FailureCount::new);
            repairTimes[index] = moments.repairTime();
        }
        sharesLeft = IntStream.range(0, model.compiled().has(Feature.PROGRESS) ? layout.optionCount() : 0)
                .mapToDouble(model::shareLeft)
                .toArray();
    }

    @Override
    public double[] durations(int replication) {
        long luck = RandomStreams.ofReplication(seed, replication);
        double shared = sharedPart * RandomStreams.score(luck, RandomStreams.SHARED);
        double[] drawn = new double[streams.length];
        for (int operation = 0; operation < drawn.length; operation++) {
            drawn[operation] = RandomStreams.uniform(luck, streams[operation]);
        }
        // In short passes, so that the processor overlaps many operations' long chains of arithmetic.
        double[] scores = StandardNormal.quantiles(drawn);
        for (int operation = 0; operation < drawn.length; operation++) {
            drawn[operation] = durations[operation].at(shared + ownPart * scores[operation]);
        }
        if (drawsRepairs) {
            int[] repairs = repairs(replication);
            for (int operation = 0; operation < drawn.length; operation++) {
                drawn[operation] += repairs[operation] * repairTimes[operation];
            }
        }
        for (int option = 0; option < sharesLeft.length; option++) {
            drawn[option] *= sharesLeft[option];
        }
        return drawn;
    }

    /** How many repairs the whole of each option's run includes. Only the distribution {@code breakdowns} has any. */
    public int[] repairs(int replication) {
        long luck = RandomStreams.ofReplication(seed, replication);
        double shared = sharedPart * RandomStreams.score(luck, SHARED_FAILURES);
        int[] counts = new int[streams.length];
        for (int operation = 0; operation < counts.length; operation++) {
            double own = ownPart * RandomStreams.score(luck, RandomStreams.failuresBeside(streams[operation]));
            counts[operation] = failures[operation].at(shared + own);
        }
        return counts;
    }

    TimeLeft timeLeft(int operation, Moments moments, double elapsed) {
        return new TimeLeft(durations[operation], failures[operation], moments, elapsed);
    }
}
