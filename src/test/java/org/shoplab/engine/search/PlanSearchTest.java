package org.shoplab.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.experiment.LocalResults;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.plan.Bound;
import org.shoplab.engine.plan.BranchAndBound;
import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.plan.PlanCount;
import org.shoplab.engine.policy.InitialPlan;
import org.shoplab.engine.policy.StartingPlan;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.statistics.Comparison;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Policies;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Simulations;

class PlanSearchTest {
    private static double tardiness(ShopModel model, Plan plan) {
        return StartingPlan.timetable(model, plan).weightedTardiness();
    }

    @Property(seed = "12", tries = 600, maxDiscardRatio = 20)
    void withFixedTimesItFindsTheOptimumOfASmallShop(@ForAll long seed) {
        ShopModel model = Shops.randomModel(seed);
        Assume.that(model.layout().operationCount() <= 12 && PlanCount.of(model.layout()) <= 1e5);

        Plan found = PlanSearch.improve(InitialPlan.schedule(model, StopSignal.NEVER), 0, 8000, StopSignal.NEVER);

        assertThat(tardiness(model, found))
                .isCloseTo(
                        tardiness(model, BranchAndBound.solve(model, Bound.BEST_CASE, StopSignal.NEVER)), within(1e-6));
    }

    /** On mean durations only Shaky first is on time, but it makes the heavier job late on nearly every other day. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 9e8})
    void itPlansForTheSamplesAndNotForTheMeans(double release) {
        ShopModel model = Shops.model(
                new Job("Shaky", release, release + 19, 1, List.of(new Operation("Saw", 10, 10.0))),
                new Job("Steady", release, release + 20, 5, List.of(new Operation("Saw", 10))));
        Schedule start = InitialPlan.schedule(model, StopSignal.NEVER);

        assertThat(PlanSearch.improve(start, 0, 200, StopSignal.NEVER).sequence(0))
                .containsExactly(0, 1);
        assertThat(PlanSearch.improve(start, 64, 200, StopSignal.NEVER).sequence(0))
                .containsExactly(1, 0);
    }

    @Test
    void onTheExamplePlantItsPlanBeatsAtcsOnLuckThatItHasNotSeen() {
        LocalResults results = Simulations.run(
                Fixtures.shop(Fixtures.REPORT_PLANT),
                "'policies': ['plan', 'plan(start=search)'], 'replications': 500, 'conditions': {'dueFactor': 2}");
        Comparison comparison = results.summary(0).by(Measure.TARDINESS);
        assertThat(comparison.summary(1).mean())
                .isLessThan(0.8 * comparison.summary(0).mean());
    }

    /** It prints each gap. The 15-job instances take minutes, and run with -Dshoplab.lawrence=all. */
    @ParameterizedTest
    @CsvSource({"1, 3", "16, 3", "6, 5", "21, 5", "36, 5"})
    void itComesCloseToTheBestKnownValuesOfFiveLawrenceInstances(int first, double percent) throws IOException {
        List<String> known = Files.readAllLines(Fixtures.instance("lawrence-best-known.csv"));
        assumeTrue(
                percent == 3 || "all".equals(System.getProperty("shoplab.lawrence")), "needs -Dshoplab.lawrence=all");
        double[] gaps = IntStream.range(first, first + 5)
                .parallel()
                .mapToDouble(number -> gap(String.format(Locale.ROOT, "la%02d", number), known))
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "la%02d and on: %.2f%% on average, %.2f%% at most%n",
                first,
                StatUtils.mean(gaps),
                StatUtils.max(gaps));

        assertThat(StatUtils.mean(gaps)).isBetween(0.0, percent);
    }

    private static double gap(String name, List<String> known) {
        double best = known.stream()
                .filter(line -> line.startsWith(name + ",1.3,"))
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[2]))
                .findFirst()
                .orElseThrow();
        ShopModel model = new ShopModel(withLawrenceDates(Fixtures.orLibrary(name)), Conditions.DEFAULT);
        return 100
                * (Policies.play("plan(start=search)", model, model.meanDurations())
                                        .weightedTardiness()
                                / best
                        - 1);
    }

    /** The first fifth of the jobs weigh 4, the last fifth 1, and the rest 2. */
    private static Shop withLawrenceDates(Shop shop) {
        int count = shop.jobs().size();
        List<Job> jobs = new ArrayList<>();
        for (Job job : shop.jobs()) {
            double weight = jobs.size() < count / 5 ? 4 : jobs.size() >= count - count / 5 ? 1 : 2;
            jobs.add(new Job(job.name(), 0, Math.floor(13 * job.work() / 10), weight, job.operations()));
        }
        return new Shop(shop.name(), null, shop.groups(), jobs);
    }
}
