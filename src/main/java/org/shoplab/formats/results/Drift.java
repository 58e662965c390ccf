package org.shoplab.formats.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shoplab.engine.comparison.CellKey;
import org.shoplab.engine.comparison.Lineup;
import org.shoplab.engine.comparison.Match;
import org.shoplab.engine.comparison.Matchup;
import org.shoplab.engine.comparison.Side;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.input.Words;

/** Says what has changed, by more than chance, from one run of a scenario to the next. */
public final class Drift {
    private static final List<String> PLACES = List.of("last time", "this time");

    private record Finding(String sentence, double weight) {}

    private Drift() {}

    /**
     * Absent if nothing has. It goes by the later run's measure, and names the largest change.
     *
     * @param scenarios how many are watched together, so that all of them raise a false alarm one time in 20 at most
     */
    public static Optional<String> between(Results earlier, Results later, int scenarios) {
        Lineup lineup = new Lineup(List.of(earlier, later));
        List<Match<CellKey>> cells =
                lineup.cells().stream().filter(Match::isComparable).toList();
        List<Finding> findings = new ArrayList<>();
        for (Match<CellKey> cell : cells) {
            Matchup matchup = lineup.matchup(cell, later.experiment().measure());
            String place =
                    lineup.cells().size() == 1 ? "" : "In the cell \"%s\": ".formatted(CellNames.of(cell.subject()));
            newLeaders(matchup)
                    .ifPresent(sentence -> findings.add(new Finding(place + sentence, Double.POSITIVE_INFINITY)));
            for (Matchup.Line line : matchup.lines()) {
                line.entries()
                        .get(1)
                        .map(Matchup.Entry::change)
                        .filter(change -> change.isSignificantAmong(cells.size() * scenarios))
                        .ifPresent(change -> findings.add(new Finding(
                                place + new MatchupVerdict(matchup, line, PLACES).sentence(1),
                                Math.abs(change.mean()))));
            }
        }
        return findings.stream()
                .max(Comparator.comparingDouble(Finding::weight))
                .map(first -> first.sentence
                        + (findings.size() == 1
                                ? ""
                                : " The comparison shows %s."
                                        .formatted(Words.count(findings.size() - 1L, "more change"))));
    }

    /** The answer has changed if no policy that might have been the best still may be. */
    private static Optional<String> newLeaders(Matchup matchup) {
        List<String> before = leaders(matchup, 0);
        List<String> after = leaders(matchup, 1);
        return Collections.disjoint(before, after)
                ? Optional.of("The best policy is now %s; it was %s."
                        .formatted(Words.listed(after, "or"), Words.listed(before, "or")))
                : Optional.empty();
    }

    private static List<String> leaders(Matchup matchup, int index) {
        Side side = matchup.sides().get(index).orElseThrow();
        List<Integer> leaders = new Verdict(side.results(), side.cell(), matchup.measure()).leaders();
        return matchup.lines().stream()
                .filter(line -> line.entries()
                        .get(index)
                        .filter(entry -> leaders.contains(entry.policy()))
                        .isPresent())
                .map(Matchup.Line::label)
                .toList();
    }
}
