package org.shoplab.engine.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.experiment.JobRisk;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.results.Drift;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Simulations;

/**
 * Runs one job of one lognormal operation under many seeds, and counts how often each 95% statement is true. The truth is
 * known in closed form. With 2,000 seeds, a true 95% comes out within 1.5 points all but one time in 500.
 */
class CoverageTest {
    private static final int SEEDS = 2000;
    private static final double DUE = 9;
    private static final Shop SHOP = Shops.of(Shops.job("A", DUE, new Operation("Saw", 10, 3.0)));
    private static final String TWO_SPEEDS = "'policies': 'spt', 'conditions': {'speed': {'Saw': [1, 1.1]}}";

    private static final NormalDistribution NORMAL = new NormalDistribution();
    private static final double LOG_SD = Math.sqrt(Math.log(1 + 0.3 * 0.3));
    private static final double GAIN = expectedTardiness(10 / 1.1) - expectedTardiness(10);

    private static final List<Results> RUNS = runs("'replications': 200, " + TWO_SPEEDS);

    private static List<Results> runs(String fields) {
        Scenario scenario = Simulations.scenario(fields);
        return IntStream.range(0, SEEDS)
                .<Results>mapToObj(seed -> Simulations.run(SHOP, scenario.withSeed(seed)))
                .toList();
    }

    private static double chanceWithin(double time, double mean) {
        return NORMAL.cumulativeProbability(Math.log(time / mean) / LOG_SD + LOG_SD / 2);
    }

    private static double expectedTardiness(double mean) {
        return mean * NORMAL.cumulativeProbability(Math.log(mean / DUE) / LOG_SD + LOG_SD / 2)
                - DUE * (1 - chanceWithin(DUE, mean));
    }

    private static void assertCovers(String what, double truth, IntFunction<Interval> intervalOfSeed) {
        double coverage = IntStream.range(0, SEEDS)
                        .mapToObj(intervalOfSeed)
                        .filter(interval -> interval.low() <= truth && truth <= interval.high())
                        .count()
                / (double) SEEDS;
        assertThat(coverage).as(what).isBetween(0.935, 0.965);
    }

    private static double[] tardiness(Results run, int cell) {
        return run.samples(cell, Measure.TARDINESS).get(0);
    }

    private static JobRisk risk(int seed) {
        return RUNS.get(seed).breakdown(0, 0).jobs().get(0);
    }

    @Test
    void intervalsOfMeansAndShares() {
        assertCovers(
                "a mean",
                expectedTardiness(10),
                seed -> RUNS.get(seed)
                        .summary(0)
                        .by(Measure.TARDINESS)
                        .summary(0)
                        .meanInterval());
        assertCovers(
                "a job's tardiness",
                expectedTardiness(10),
                seed -> risk(seed).tardiness().interval());
        assertCovers(
                "on time", chanceWithin(DUE, 10), seed -> risk(seed).onTime().interval());
        assertCovers(
                "above a threshold",
                1 - chanceWithin(DUE + 5, 10),
                seed -> Share.exceeding(tardiness(RUNS.get(seed), 0), 5).interval());
    }

    @Test
    void intervalsOfDifferences() {
        assertCovers(
                "paired",
                GAIN,
                seed -> Contrast.paired(tardiness(RUNS.get(seed), 1), tardiness(RUNS.get(seed), 0))
                        .interval());
        assertCovers(
                "unpaired",
                GAIN,
                seed -> Contrast.unpaired(tardiness(RUNS.get(seed), 1), tardiness(RUNS.get((seed + 1) % SEEDS), 0))
                        .interval());
    }

    @Test
    void anIntervalStillCoversWhenItDecidedWhereTheRunStopped() {
        List<Results> stopped = runs("'precision': 0.06, " + TWO_SPEEDS);
        assertThat(stopped).allMatch(run -> run.experiment().replications() > 100);
        assertCovers(
                "until precise",
                GAIN,
                seed -> Contrast.paired(tardiness(stopped.get(seed), 1), tardiness(stopped.get(seed), 0))
                        .interval());
    }

    @Test
    void promisesAreKept() {
        double kept = IntStream.range(0, SEEDS)
                .mapToDouble(seed -> chanceWithin(risk(seed).promise(), 10))
                .average()
                .orElseThrow();
        assertThat(kept).isCloseTo(191.0 / 201, within(0.001));
    }

    @Test
    void aNewSeedAloneSeldomCountsAsAChange() {
        long alarms = IntStream.range(1, SEEDS)
                .filter(seed ->
                        Drift.between(RUNS.get(seed - 1), RUNS.get(seed), 1).isPresent())
                .count();
        assertThat((double) alarms / SEEDS).isBetween(0.01, 0.05);
    }
}
