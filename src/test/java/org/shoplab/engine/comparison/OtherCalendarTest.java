package org.shoplab.engine.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.results.Drift;
import org.shoplab.testing.ShiftShops;
import org.shoplab.testing.Simulations;

class OtherCalendarTest {
    private static final String FIXED = "'policies': 'edd', 'replications': 1";
    private static final String RANDOM = "'policies': ['edd', 'spt'], 'replications': 30, 'conditions': {'cv': 0.3}";

    private static Matchup matchup(Results baseline, Results other, Measure measure) {
        Lineup lineup = new Lineup(List.of(baseline, other));
        return lineup.matchup(lineup.cells().get(0), measure);
    }

    private static double remeasured(Shop baseline, Shop other, Measure measure) {
        return matchup(Simulations.run(baseline, FIXED), Simulations.run(other, FIXED), measure)
                .best()
                .entries()
                .get(1)
                .orElseThrow()
                .summary()
                .mean();
    }

    /** With two shifts, Overdue ends on Monday at 16:00 and Open on Tuesday at 10:00: 480 and 720 of the one shift. */
    @ParameterizedTest
    @CsvSource({"TARDINESS, 3120", "WEIGHTED_TARDINESS, 6000", "TARDY_JOBS, 2", "MAKESPAN, 720", "FLOW_TIME, 600"})
    void aSecondShiftIsMeasuredInTheHoursOfTheFirst(Measure measure, double expected) {
        assertThat(remeasured(ShiftShops.oneShift(), ShiftShops.twoShifts(), measure))
                .isCloseTo(expected, within(1e-9));
    }

    /** With one shift they end on Tuesday at 08:00 and on Wednesday at 10:00: 1,080 and 2,160 of the two shifts. */
    @Test
    void oneShiftIsMeasuredInTheHoursOfTwo() {
        assertThat(remeasured(ShiftShops.twoShifts(), ShiftShops.oneShift(), Measure.TARDINESS))
                .isCloseTo((1080 + 5 * 960) + (2160 - 960), within(1e-9));
    }

    @Test
    void aFactoryIsMeasuredFromItsWallClock() {
        Shop ownHours = ShiftShops.with(
                "\"name\": \"Lathe\"", "\"name\": \"Lathe\", \"hours\": \"Mon-Fri 06:00-22:00\"",
                "06:00-14:00", "06:00-10:00");

        assertThat(remeasured(ShiftShops.oneShift(), ownHours, Measure.TARDINESS))
                .isCloseTo(3120, within(1e-9));
    }

    @Test
    void aLaterStartAddsToTheMakespanAndKeepsItsTardiness() {
        Shop dayLater = ShiftShops.with("2027-03-01 06:00", "2027-03-02 06:00");

        assertThat(remeasured(ShiftShops.oneShift(), dayLater, Measure.MAKESPAN))
                .isCloseTo(480 + 1200, within(1e-9));
        assertThat(remeasured(dayLater, ShiftShops.oneShift(), Measure.MAKESPAN))
                .isCloseTo(1200 - 480, within(1e-9));
        assertThat(remeasured(ShiftShops.oneShift(), dayLater, Measure.TARDINESS))
                .isCloseTo((600 + 6 * 480) + 1200, within(1e-9));
    }

    @Test
    void aDueTimeThatIsANumberKeepsTheDateThatItHasInItsOwnShop() {
        Shop numbered =
                ShiftShops.with("06:00-14:00", "06:00-22:00", "\"2027-02-19\"", "-4800", "\"2027-03-01\"", "960");

        assertThat(remeasured(ShiftShops.oneShift(), numbered, Measure.TARDINESS))
                .isCloseTo(3120, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(Measure.class)
    void theSameDatesInAnotherUnitMakeNoDifference(Measure measure) {
        Results minutes = Simulations.run(ShiftShops.oneShift(), RANDOM);
        Results hours = Simulations.run(ShiftShops.with("minutes", "hours", "600", "10"), RANDOM);

        assertThat(matchup(minutes, hours, measure).lines())
                .allSatisfy(line -> assertThat(
                                line.entries().get(1).orElseThrow().change())
                        .satisfies(change -> assertThat(change.mean()).isCloseTo(0, within(1e-6)))
                        .matches(change -> !change.isSignificant()));
    }

    @Test
    void everyJobGainsFromASecondShift() {
        Matchup matchup = matchup(
                Simulations.run(ShiftShops.oneShift(), FIXED),
                Simulations.run(ShiftShops.twoShifts(), FIXED),
                Measure.TARDINESS);
        JobShifts shifts = JobShifts.of(matchup, matchup.best(), 1).orElseThrow();

        assertThat(shifts.losses()).isEmpty();
        assertThat(shifts.gains()).map(shift -> shift.change().mean()).containsExactly(-480.0, -120.0);
        assertThat(shifts.gains()).map(shift -> shift.after().tardiness()).containsExactly(240.0, 2880.0);
    }

    @Test
    void aBatchFlagsASecondShiftAsAGain() {
        Drift drift = Drift.between(
                        Simulations.run(ShiftShops.oneShift(), FIXED),
                        Simulations.run(ShiftShops.twoShifts(), FIXED),
                        1)
                .orElseThrow();

        assertThat(drift.sentence())
                .contains("720 minutes lower than last time")
                .endsWith("Both are measured on last time's calendar and start.");
    }

    @Test
    void aBatchCannotTellWhatChangedWhenOnlyOneShopHasDates() {
        Drift drift = Drift.between(
                        Simulations.run(Simulations.saws(1), FIXED), Simulations.run(ShiftShops.oneShift(), FIXED), 1)
                .orElseThrow();

        assertThat(drift.isCertain()).isFalse();
        assertThat(drift.sentence()).contains("only one of the two shops has a start");
    }
}
