package org.shoplab.formats.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.experiment.CellSummary;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.experiment.Summaries;
import org.shoplab.engine.experiment.Sweep;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.testing.Policies;
import org.shoplab.testing.Shops;

class VerdictTest {
    private static final double[] LOW = {10, 12, 8, 11, 9, 10};
    private static final double[] NEAR = {12, 10, 9, 12, 8, 12};
    private static final double[] HIGH = {20, 21, 17, 23, 19, 20};

    /** Results with given samples, for the policies spt, edd and slack as far as a cell has samples. */
    private record Given(Experiment experiment, List<List<double[]>> cells) implements Summaries {
        static Given of(double cv, List<List<double[]>> cells) {
            Sweep sweep = Sweep.DEFAULT
                    .with(Factor.CV, List.of(cv))
                    .with(
                            Factor.DUE_FACTOR,
                            IntStream.range(0, cells.size())
                                    .mapToObj(Double::valueOf)
                                    .toList());
            Shop plain = Shops.of(Shops.job("A", 1, new Operation("Saw", 1)));
            List<PolicySpec> policies = Policies.parse("spt", "edd", "slack")
                    .subList(0, cells.get(0).size());
            Scenario scenario = new Scenario("S", cells.get(0).get(0).length, 1, policies, sweep);
            return new Given(new Experiment(new Shop("S", "hours", plain.groups(), plain.jobs()), scenario), cells);
        }

        @Override
        public CellSummary summary(int cell) {
            return CellSummary.of(measure -> cells.get(cell));
        }
    }

    private static String verdict(double cv, double[]... samples) {
        return Verdict.overall(Given.of(cv, List.of(List.of(samples))), Measure.TARDINESS);
    }

    @Test
    void aClearWinnerIsNamedWithItsLead() {
        assertThat(verdict(0.3, HIGH, LOW))
                .isEqualTo("edd wins: its mean tardiness is 10 hours, which is 50% below the 20 of spt.");
    }

    @Test
    void aLeadWithinChanceIsNoWin() {
        assertThat(verdict(0.3, NEAR, HIGH, LOW))
                .isEqualTo(
                        "slack has the lowest mean tardiness, 10 hours, but 6 replications cannot tell it apart from spt; edd does worse.");
    }

    @Test
    void theEdgeCasesGetPlainStatements() {
        assertThat(verdict(0.3, LOW, LOW))
                .isEqualTo("Every policy gives the same tardiness in every replication, 10 hours on average.");
        assertThat(verdict(0.3, LOW)).startsWith("spt has a mean tardiness of 10 hours;");
        assertThat(verdict(0.3, new double[] {5}, new double[] {3}))
                .isEqualTo(
                        "In this single replication edd had the lowest tardiness, 3 hours against 5 for spt; it takes more to rule out luck.");
        assertThat(verdict(0, new double[] {3, 3}, new double[] {5, 5}, new double[] {3, 3}))
                .isEqualTo(
                        "With nothing random here, spt and slack had the lowest tardiness, 3 hours against 5 for edd.");
    }

    @Test
    void policiesThatNeverDifferShareTheWin() {
        assertThat(verdict(0.3, LOW, HIGH, LOW))
                .isEqualTo(
                        "spt and slack tie in every replication, and win: their mean tardiness is 10 hours, which is 50% below the 20 of edd.");
    }

    @Test
    void aMedianThatFavoursAnotherPolicyIsOwnedUpTo() {
        double[] mostlyLow = {1, 2, 1, 2, 1, 200};
        assertThat(verdict(0.3, LOW, mostlyLow))
                .startsWith("spt has the lowest mean tardiness")
                .endsWith(" The median disagrees: it is 1.5 under edd and 10 under spt.");
        assertThat(Verdict.overall(
                        Given.of(0.3, List.of(List.of(LOW, mostlyLow), List.of(LOW, HIGH))), Measure.TARDINESS))
                .endsWith(" In 1 cell, the median favours another policy than the mean.");
    }

    @Test
    void aCountHasNoUnit() {
        assertThat(Verdict.overall(Given.of(0.3, List.of(List.of(HIGH, LOW))), Measure.TARDY_JOBS))
                .startsWith("edd wins: its mean number of tardy jobs is 10, which");
    }

    @Test
    void aSharedWinCountsOverall() {
        Given results = Given.of(0.3, List.of(List.of(LOW, HIGH, LOW), List.of(LOW, LOW, LOW)));
        assertThat(Verdict.overall(results, Measure.TARDINESS))
                .isEqualTo(
                        "Of the 2 cells, spt (tied with slack) wins 1 on mean tardiness; in 1, no policy is clearly best.");
    }

    @Test
    void aWinnerEverywhereNeedsNoCount() {
        Given results = Given.of(0.3, List.of(List.of(LOW, HIGH), List.of(LOW, HIGH)));
        assertThat(Verdict.overall(results, Measure.TARDINESS)).isEqualTo("spt wins on mean tardiness in both cells.");
    }

    @Test
    void severalCellsAreCounted() {
        Given results =
                Given.of(0.3, List.of(List.of(LOW, HIGH), List.of(HIGH, LOW), List.of(HIGH, NEAR), List.of(LOW, NEAR)));
        assertThat(Verdict.overall(results, Measure.TARDINESS))
                .isEqualTo(
                        "Of the 4 cells, edd wins 2 and spt wins 1 on mean tardiness; in 1, no policy is clearly best.");
    }
}
