package org.shoplab.engine.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.statistics.Share;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Simulations;

class BreakdownTest {
    /** Under spt, B waits 4 for the saw and C waits 1 for a lathe; the last job ends at 19, 17 after the first release. */
    private static final Shop SHOP = new Shop(
            "By hand",
            null,
            List.of(new Group("Saw", 1, null), new Group("Lathe", 2, null), new Group("Idle", 1, null)),
            List.of(
                    new Job("A", 2, 20.0, 1, List.of(new Operation("Saw", 4), new Operation("Lathe", 10))),
                    new Job("B", 2, 10.0, 3, List.of(new Operation("Saw", 5), new Operation("Lathe", 2))),
                    new Job("C", 12, 18.0, 1, List.of(new Operation("Lathe", 6)))));

    @Test
    void groupsAndMeasuresAreThoseWorkedOutByHand() {
        Results results = Simulations.run(SHOP, "'policies': 'spt', 'replications': 3");

        assertThat(Stream.of(Measure.values())
                        .map(measure -> results.samples(0, measure).get(0)[0]))
                .containsExactly(4.0, 10.0, 2.0, 19.0, (14 + 11 + 7) / 3.0);
        assertThat(results.breakdown(0, 0).groups().stream()
                        .flatMapToDouble(use -> DoubleStream.of(use.utilisation(), use.waiting()))
                        .toArray())
                .containsExactly(new double[] {9 / 17.0, 4 / 2.0, 18 / 34.0, 1 / 3.0, 0, 0}, within(1e-8));
        assertThat(results.breakdown(0, 0).jobs()).map(JobRisk::promise).containsExactly(16.0, 13.0, 19.0);
    }

    @Test
    void aJobsRiskFollowsFromItsCompletions() {
        Shop shop = Shops.of(Shops.job("A", 30, new Operation("Saw", 10)));
        List<double[]> oneToForty = IntStream.rangeClosed(1, 40)
                .mapToObj(time -> new double[] {time})
                .toList();
        Experiment experiment = Experiment.withDurations(shop, Simulations.scenario("'policies': 'spt'"), oneToForty);

        JobRisk risk = LocalResults.run(experiment, round -> round.cutInto(7), 2, true, done -> {})
                .breakdown(0, 0)
                .jobs()
                .get(0);

        assertThat(risk.onTime()).isEqualTo(new Share(30, 40));
        assertThat(risk.tardiness().mean()).isCloseTo(55 / 40.0, within(1e-12));
        assertThat(risk.promise()).isEqualTo(39);
    }

    @Property(seed = "5", tries = 30)
    void theJobsAddUpToTheWhole(@ForAll long seed) {
        Results results =
                Simulations.run(Shops.random(seed), "'policies': 'atc', 'replications': 30, 'conditions': {'cv': 0.5}");
        Breakdown breakdown = results.breakdown(0, 0);

        assertThat(breakdown.jobs().stream()
                        .mapToDouble(job -> job.tardiness().mean())
                        .sum())
                .isCloseTo(results.summary(0).by(Measure.TARDINESS).summary(0).mean(), within(1e-8));
        assertThat(breakdown.jobs().stream()
                        .mapToDouble(job -> 1 - job.onTime().value())
                        .sum())
                .isCloseTo(results.summary(0).by(Measure.TARDY_JOBS).summary(0).mean(), within(1e-8));
        assertThat(breakdown.groups())
                .allMatch(use -> use.utilisation() >= 0 && use.utilisation() <= 1 && use.waiting() >= 0);
    }
}
