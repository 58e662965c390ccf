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
import org.shoplab.engine.comparison.TimeBasis;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.statistics.Contrast;

/**
 * What has changed, by more than chance, from one run of a scenario to the next.
 *
 * @param isCertain false if the sentence says why it cannot be told
 */
public record Drift(String sentence, boolean isCertain) {
    private static final List<String> PLACES = List.of("last time", "this time");

    private record Finding(String sentence, double weight) {}

    /**
     * Absent if nothing has. It goes by the later run's measure, and names the largest change.
     *
     * @param scenarios how many are watched together, so that all of them raise a false alarm one time in 20 at most
     */
    public static Optional<Drift> between(Results earlier, Results later, int scenarios) {
        Lineup lineup = new Lineup(List.of(earlier, later));
        if (lineup.timeBasis(1) == TimeBasis.OWN && later.experiment().measure().isTime()) {
            return Optional.of(unclear("only one of the two shops has a start, so they count time differently."));
        }
        List<Match<CellKey>> cells =
                lineup.cells().stream().filter(Match::isComparable).toList();
        List<Finding> findings = new ArrayList<>();
        List<Contrast> changes = new ArrayList<>();
        for (Match<CellKey> cell : cells) {
            Matchup matchup = lineup.matchup(cell, later.experiment().measure());
            String place =
                    lineup.cells().size() == 1 ? "" : "In the cell \"%s\": ".formatted(CellNames.of(cell.subject()));
            newLeaders(matchup)
                    .ifPresent(sentence -> findings.add(new Finding(place + sentence, Double.POSITIVE_INFINITY)));
            for (Matchup.Line line : matchup.lines()) {
                Optional<Contrast> change = line.entries().get(1).map(Matchup.Entry::change);
                change.ifPresent(changes::add);
                change.filter(found -> found.isSignificantAmong(cells.size() * scenarios))
                        .ifPresent(found -> findings.add(new Finding(
                                place + new MatchupVerdict(matchup, line, PLACES).sentence(1),
                                Math.abs(found.mean()))));
            }
        }
        String others = findings.size() < 2
                ? ""
                : " The comparison shows %s.".formatted(Words.count(findings.size() - 1L, "more change"));
        String basis = lineup.timeBasis(1) == TimeBasis.BASELINE
                        && later.experiment().measure().isTime()
                ? " Both are measured on last time's calendar and start."
                : "";
        return findings.stream()
                .max(Comparator.comparingDouble(Finding::weight))
                .map(first -> new Drift(first.sentence + others + basis, true))
                .or(() -> obstacle(lineup, changes).map(Drift::unclear));
    }

    private static Drift unclear(String reason) {
        return new Drift("It cannot be held against last time: " + reason, false);
    }

    private static Optional<String> obstacle(Lineup lineup, List<Contrast> changes) {
        if (lineup.cells().stream().noneMatch(Match::isComparable)) {
            return Optional.of("they have no cell in common.");
        }
        if (lineup.policies().stream().noneMatch(Match::isComparable)) {
            return Optional.of("they have no policy in common.");
        }
        if (changes.isEmpty()) {
            return Optional.of("the shop's unit of time has changed.");
        }
        return changes.stream().anyMatch(change -> change.interval() == null && change.mean() != 0)
                ? Optional.of("the results differ, but a single replication cannot rule out luck.")
                : Optional.empty();
    }

    /** The answer has changed if every policy that might have been the best, and was run again, has now been beaten. */
    private static Optional<String> newLeaders(Matchup matchup) {
        List<Matchup.Line> before = leaders(matchup, 0);
        List<Matchup.Line> after = leaders(matchup, 1);
        return Collections.disjoint(before, after)
                        && before.stream()
                                .anyMatch(line -> line.entries().get(1).isPresent())
                ? Optional.of("The best policy is now %s; it was %s.".formatted(named(after), named(before)))
                : Optional.empty();
    }

    private static List<Matchup.Line> leaders(Matchup matchup, int index) {
        List<Integer> leaders = matchup.sides().get(index).orElseThrow().leaders(matchup.measure());
        return matchup.lines().stream()
                .filter(line -> line.entries()
                        .get(index)
                        .filter(entry -> leaders.contains(entry.policy()))
                        .isPresent())
                .toList();
    }

    private static String named(List<Matchup.Line> lines) {
        return Words.listed(lines.stream().map(Matchup.Line::label).toList(), "or");
    }
}
