package org.shoplab.engine.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.results.PrecisionNote;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Simulations;

class PrecisionTest {
    private static final Shop CELL = Fixtures.shop(Fixtures.CELL);
    private static final String RULES = "'policies': ['atc', 'spt', 'edd'], ";

    private static double widestMargin(Results results, Measure measure) {
        return results.summary(0).by(measure).pairs().stream()
                .mapToDouble(pair -> pair.difference().interval().margin())
                .max()
                .orElseThrow();
    }

    @Test
    void itStopsSoonAfterEveryDifferenceIsPreciseEnough() {
        LocalResults results = Simulations.run(CELL, RULES + "'precision': 8");

        assertThat(results.experiment().replications()).isGreaterThan(100);
        assertThat(widestMargin(results, Measure.WEIGHTED_TARDINESS)).isBetween(6.0, 8.0);
        assertThat(results.missedPrecision()).isFalse();
        assertThat(results.summary(0))
                .as("the same as if that many had been asked for")
                .isEqualTo(Simulations.run(
                                CELL,
                                RULES + "'replications': "
                                        + results.experiment().replications())
                        .summary(0));
    }

    @Test
    void workersAndChunksDoNotChangeWhereItStops() {
        Experiment experiment =
                new Experiment(CELL, Simulations.scenario(RULES + "'precision': '2%', 'conditions': {'cv': [0, 0.5]}"));
        Results alone = LocalResults.run(experiment, round -> round.cutInto(10_000), 1, false, done -> {});
        Results together = LocalResults.run(experiment, round -> round.cutInto(7), 4, false, done -> {});

        assertThat(alone.experiment().replications()).isStrictlyBetween(100, Precision.USUAL_CAP);
        assertThat(together.summary(1)).isEqualTo(alone.summary(1));
    }

    @Test
    void theCapEndsItAndIsOwnedUpTo() {
        LocalResults results =
                Simulations.run(CELL, RULES + "'precision': 0.01, 'measure': 'tardyJobs', 'replications': 150");
        assertThat(PrecisionNote.of(results.experiment(), results.missedPrecision()))
                .isEqualTo(
                        "It stopped at its cap of 150 replications, before every difference in mean number of tardy jobs was known to within ±0.01.");
    }

    @Test
    void aLonePolicyGoesByItsMeanAndNothingRandomStopsAtOnce() {
        Results lone = Simulations.run(CELL, "'policies': 'spt', 'measure': 'makespan', 'precision': 2");
        assertThat(lone.summary(0)
                        .by(Measure.MAKESPAN)
                        .summary(0)
                        .meanInterval()
                        .margin())
                .isBetween(1.5, 2.0);
        assertThat(Simulations.run(CELL, RULES + "'precision': '0.001%', 'conditions': {'distribution': 'fixed'}")
                        .experiment()
                        .replications())
                .isEqualTo(100);
    }
}
