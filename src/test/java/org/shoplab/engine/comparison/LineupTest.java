package org.shoplab.engine.comparison;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.statistics.Contrast;
import org.shoplab.engine.statistics.Interval;
import org.shoplab.engine.statistics.Summary;
import org.shoplab.formats.results.Drift;
import org.shoplab.formats.results.MatchupVerdict;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Simulations;

class LineupTest {
    private static final String RANDOM = "'policies': 'spt', 'conditions': {'cv': 0.3}";

    private static Lineup lineup(String baseline, String other) {
        return new Lineup(
                List.of(Simulations.run(Simulations.saws(1), baseline), Simulations.run(Simulations.saws(2), other)));
    }

    private static Matchup first(Lineup lineup) {
        return lineup.matchup(lineup.cells().get(0), Measure.TARDINESS);
    }

    private static Contrast change(Lineup lineup) {
        return first(lineup).best().entries().get(1).orElseThrow().change();
    }

    private static Side side(Lineup lineup, int run) {
        return first(lineup).sides().get(run).orElseThrow();
    }

    private static double[] sample(Lineup lineup, int run) {
        return side(lineup, run).sample(0, Measure.TARDINESS);
    }

    private static <T> List<String> positions(List<Match<T>> matches) {
        return matches.stream()
                .map(match -> match.positions().stream()
                        .map(position -> position.map(String::valueOf).orElse("-"))
                        .collect(joining()))
                .toList();
    }

    @Test
    void theSameSeedPairsAndAnotherDoesNot() {
        Lineup paired = lineup(RANDOM, RANDOM);
        Lineup unpaired = lineup(RANDOM, RANDOM + ", 'seed': 2");

        assertThat(List.of(paired.pairing(1), unpaired.pairing(1))).containsExactly(Pairing.PAIRED, Pairing.OTHER_SEED);
        assertThat(change(paired)).isEqualTo(Contrast.paired(sample(paired, 1), sample(paired, 0)));
        assertThat(change(unpaired)).isEqualTo(Contrast.unpaired(sample(unpaired, 1), sample(unpaired, 0)));
    }

    @Test
    void otherJobsShareNoLuckUnlessBothAreCorrelated() {
        Shop other = Shops.of(Shops.job("Other", 1, new Operation("Saw", 5)));
        Function<String, Pairing> pairing = fields -> Pairing.of(
                new Experiment(Simulations.saws(1), Simulations.scenario(fields)),
                new Experiment(other, Simulations.scenario(fields)));
        assertThat(pairing.apply(RANDOM)).isEqualTo(Pairing.OTHER_JOBS);
        assertThat(pairing.apply("'conditions': {'correlation': 0.5}")).isEqualTo(Pairing.PAIRED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'cv': 0.1|'cv': 0.3|00
            'cv': [0.1, 0.3]|'cv': [0.3, 0.5]|0- 10 -1
            'cv': [0.1, 0.3], 'repairFactor': 2|'cv': 0.3, 'distribution': 'bimodal'|0- 10
            'machines': {'Saw': [1, 2]}|'cv': 0|0- 10
            'dueFactor': [1, 2]|'cv': 0|0- 1- -0
            """)
    void cellsMatchOnWhateverIsSwept(String baseline, String other, String expected) {
        assertThat(positions(lineup("'conditions': {" + baseline + "}", "'conditions': {" + other + "}")
                        .cells()))
                .containsExactly(expected.split(" "));
    }

    @Test
    void policiesMatchHoweverTheyAreSpelled() {
        assertThat(positions(lineup("'policies': ['atc', 'spt']", "'policies': ['edd', 'atc(b=2,k=3)']")
                        .policies()))
                .containsExactly("01", "1-", "-0");
    }

    @Test
    void aRunWithNothingRandomIsHeldAgainstEveryReplicationOfTheOther() {
        Lineup lineup = lineup("'policies': 'spt', 'replications': 1", RANDOM);
        Summary other = side(lineup, 1).by(Measure.TARDINESS).summary(0);
        assertThat(change(lineup).mean()).isCloseTo(other.mean() - 9, within(1e-9));
        assertThat(change(lineup).interval().margin())
                .isCloseTo(other.meanInterval().margin(), within(1e-9));
    }

    @Test
    void hoursAreNotTakenFromMinutes() {
        Shop saws = Simulations.saws(1);
        Lineup lineup = new Lineup(Stream.of("minutes", "hours", "min")
                .map(unit -> Simulations.run(new Shop("S", unit, saws.groups(), saws.jobs()), RANDOM))
                .toList());
        assertThat(first(lineup).best().entries())
                .map(entry -> entry.orElseThrow().change() != null)
                .containsExactly(false, false, true);
        assertThat(lineup.matchup(lineup.cells().get(0), Measure.TARDY_JOBS)
                        .best()
                        .entries()
                        .get(1)
                        .orElseThrow()
                        .change())
                .isNotNull();
        assertThat(JobShifts.of(first(lineup), first(lineup).best(), 1)).isEmpty();
    }

    @Test
    void jobsThatGainAndLoseAreFoundByName() {
        Shop saws = Simulations.saws(1);
        Shop reordered = new Shop(
                "S",
                null,
                saws.groups(),
                List.of(
                        Shops.job("New", 99, new Operation("Saw", 0)),
                        saws.jobs().get(1),
                        saws.jobs().get(0)));
        Matchup matchup = first(new Lineup(List.of(
                Simulations.run(saws, "'policies': 'spt'"), Simulations.run(reordered, "'policies': 'slack'"))));

        JobShifts shifts = JobShifts.of(matchup, matchup.best(), 1).orElseThrow();

        assertThat(shifts.gains())
                .map(shift -> shift.job() + " " + shift.change().mean())
                .containsExactly("Long -9.0");
        assertThat(shifts.losses())
                .map(shift -> shift.job() + " " + shift.change().mean())
                .containsExactly("Short 18.0");
        assertThat(shifts.unmatched()).isEqualTo(1);
    }

    @Test
    void moreReplicationsOfTheSameRunMoveNoJob() {
        Shop saws = Simulations.saws(1);
        Matchup matchup = first(new Lineup(List.of(
                Simulations.run(saws, RANDOM + ", 'replications': 10"),
                Simulations.run(saws, RANDOM + ", 'replications': 50"))));

        JobShifts shifts = JobShifts.of(matchup, matchup.best(), 1).orElseThrow();

        assertThat(shifts.gains()).isEmpty();
        assertThat(shifts.losses()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'conditions': {'cv': [0.1, 0.2]}|'conditions': {'cv': [0.3, 0.4]}|minutes|no cell in common
            'policies': ['atc', 'spt']|'policies': 'edd'|minutes|no policy in common
            'policies': 'spt'|'policies': 'spt'|hours|unit of time has changed
            'replications': 1, 'conditions': {'cv': 0.1}|'replications': 1, 'conditions': {'cv': 0.1}|minutes|a single replication
            """)
    void whatCannotBeComparedIsNotCalledUnchanged(String earlier, String later, String unit, String reason) {
        Shop two = Simulations.saws(2);
        Drift drift = Drift.between(
                        Simulations.run(Simulations.saws(1), earlier),
                        Simulations.run(new Shop("S", unit, two.groups(), two.jobs()), later),
                        1)
                .orElseThrow();
        assertThat(drift.isCertain()).isFalse();
        assertThat(drift.sentence()).contains(reason);
    }

    @Test
    void aGapThatOnlyTheCorrectionLeavesInDoubtIsToldAsSuch() {
        Matchup real = first(lineup(RANDOM, RANDOM));
        Matchup.Entry entry = real.best().entries().get(1).orElseThrow();
        Matchup.Entry doubtful =
                new Matchup.Entry(0, entry.spec(), entry.summary(), new Contrast(-2, new Interval(-3, -1), 0.2));
        Matchup.Line line =
                new Matchup.Line("spt", List.of(real.best().entries().get(0), Optional.of(doubtful)));

        assertThat(new MatchupVerdict(real, line, List.of("before", "after")).sentence(1))
                .startsWith("After, the mean tardiness may be 2 minutes lower (95% interval 1 to 3) than before")
                .endsWith("that could still be chance.");
    }

    @Test
    void aNewBestPolicyIsTheFirstChangeToBeTold() {
        Shop saws = Simulations.saws(1);
        Shop relaxed = new Shop(
                "S",
                "minutes",
                saws.groups(),
                List.of(
                        Shops.job("Short", 40, new Operation("Saw", 10)),
                        saws.jobs().get(1)));
        String rules = "'policies': ['spt', 'slack']";

        assertThat(Drift.between(Simulations.run(saws, rules), Simulations.run(relaxed, rules), 1))
                .contains(new Drift(
                        "The best policy is now slack; it was spt. The comparison shows 1 more change.", true));
        assertThat(Drift.between(Simulations.run(saws, RANDOM), Simulations.run(saws, RANDOM), 1))
                .isEmpty();
    }
}
