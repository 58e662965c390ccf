package org.shoplab.formats.results;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Summaries;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.statistics.Comparison;
import org.shoplab.engine.statistics.Standing;
import org.shoplab.formats.text.Figures;

/** Says which policy wins, and claims no more than the replications can bear. */
public final class Verdict {
    private final Experiment experiment;
    private final Measure measure;
    private final Comparison comparison;
    private final boolean isRandom;
    private final List<Integer> ranking;

    public Verdict(Summaries results, int cell, Measure measure) {
        this.measure = measure;
        experiment = results.experiment();
        comparison = results.summary(cell).by(measure);
        isRandom = experiment.isRandom(cell);
        ranking = comparison.byMean();
    }

    /** The verdict on a whole run. */
    public static String overall(Summaries results, Measure measure) {
        int count = results.experiment().cells().size();
        if (count == 1) {
            return new Verdict(results, 0, measure).sentence();
        }
        List<Standing> cells = IntStream.range(0, count)
                .mapToObj(cell -> results.standing(cell, measure))
                .toList();
        long disputed = cells.stream().filter(Standing::medianDisagrees).count();
        return tally(cells, results.experiment().scenario().policies(), measure)
                + (disputed == 0
                        ? ""
                        : " In %s, the median favours another policy than the mean."
                                .formatted(Words.count(disputed, "cell")));
    }

    private static String tally(List<Standing> cells, List<PolicySpec> policies, Measure measure) {
        if (policies.size() == 1) {
            return "Only %s was run in these %s cells; add another policy to compare it with."
                    .formatted(policies.get(0), cells.size());
        }
        Map<String, Long> wins = cells.stream()
                .filter(cell -> !cell.winners().isEmpty())
                .collect(Collectors.groupingBy(
                        cell -> winnersInBrief(cell, policies), LinkedHashMap::new, Collectors.counting()));
        if (wins.isEmpty()) {
            return "No policy is a clear winner on mean %s in any of the %s cells."
                    .formatted(measure.label(), cells.size());
        }
        if (wins.containsValue((long) cells.size())) {
            return "%s wins on mean %s in %s."
                    .formatted(
                            winnersInBrief(cells.get(0), policies),
                            measure.label(),
                            cells.size() == 2 ? "both cells" : "all %s cells".formatted(cells.size()));
        }
        List<String> counts = wins.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(win -> win.getKey() + " wins " + win.getValue())
                .toList();
        long open =
                cells.size() - wins.values().stream().mapToLong(Long::longValue).sum();
        String rest = open == 0 ? "" : "; in %s, no policy is clearly best".formatted(open);
        return "Of the %s cells, %s on mean %s%s."
                .formatted(cells.size(), Words.listed(counts, "and"), measure.label(), rest);
    }

    /** The policy with the lowest mean, then those that cannot be told apart from it. */
    public List<Integer> leaders() {
        return comparison.leaders(isRandom);
    }

    private List<Integer> winners() {
        return Standing.of(comparison, isRandom).winners();
    }

    private static String winnersInBrief(Standing cell, List<PolicySpec> policies) {
        List<String> names = cell.winners().stream()
                .map(policy -> policies.get(policy).label())
                .toList();
        return names.get(0)
                + (names.size() == 1
                        ? ""
                        : " (tied with %s)".formatted(Words.listed(names.subList(1, names.size()), "and")));
    }

    public String sentence() {
        int best = ranking.get(0);
        if (ranking.size() == 1) {
            return "%s has a mean %s of %s; add another policy to compare it with."
                    .formatted(name(best), measure.label(), amount(best));
        }
        if (ranking.stream().allMatch(this::ties)) {
            return "Every policy gives the same %s in every replication, %s on average."
                    .formatted(measure.label(), amount(best));
        }
        if (!isRandom || comparison.replications() == 1) {
            return withoutStatistics();
        }
        return (winners().isEmpty() ? tooCloseToCall() : clearWin())
                + comparison.favouredByMedian().map(this::dissent).orElse("");
    }

    private String dissent(int favoured) {
        int best = ranking.get(0);
        return " The median disagrees: it is %s under %s and %s under %s."
                .formatted(
                        Figures.single(comparison.summary(favoured).median()),
                        name(favoured),
                        Figures.single(comparison.summary(best).median()),
                        name(best));
    }

    private String withoutStatistics() {
        List<Integer> lowest = ranking.stream().filter(this::ties).toList();
        int next = ranking.get(lowest.size());
        String finding = "%s had the lowest %s, %s against %s for %s"
                .formatted(names(lowest), measure.label(), amount(lowest.get(0)), mean(next), name(next));
        return isRandom
                ? "In this single replication %s; it takes more to rule out luck.".formatted(finding)
                : "With nothing random here, %s.".formatted(finding);
    }

    private String clearWin() {
        int best = ranking.get(0);
        List<Integer> winners = winners();
        int next = ranking.get(winners.size());
        String claim = winners.size() == 1 ? "wins: its" : "tie in every replication, and win: their";
        double saving =
                1 - comparison.summary(best).mean() / comparison.summary(next).mean();
        return "%s %s mean %s is %s, which is %s below the %s of %s."
                .formatted(
                        names(winners),
                        claim,
                        measure.label(),
                        amount(best),
                        Figures.percent(saving),
                        mean(next),
                        name(next));
    }

    private String tooCloseToCall() {
        List<Integer> leaders = leaders();
        List<Integer> others =
                ranking.stream().filter(policy -> !leaders.contains(policy)).toList();
        String ending =
                others.isEmpty() ? "" : "; %s %s worse".formatted(names(others), others.size() == 1 ? "does" : "do");
        return "%s has the lowest mean %s, %s, but %s cannot tell it apart from %s%s."
                .formatted(
                        name(leaders.get(0)),
                        measure.label(),
                        amount(leaders.get(0)),
                        Words.count(comparison.replications(), "replication"),
                        names(leaders.subList(1, leaders.size())),
                        ending);
    }

    private boolean ties(int policy) {
        return policy == ranking.get(0)
                || comparison.difference(ranking.get(0), policy).alwaysTies();
    }

    private String name(int policy) {
        return experiment.scenario().policies().get(policy).label();
    }

    private String names(List<Integer> policies) {
        return Words.listed(policies.stream().map(this::name).toList(), "and");
    }

    private String mean(int policy) {
        return Figures.single(comparison.summary(policy).mean());
    }

    private String amount(int policy) {
        return Figures.amount(comparison.summary(policy).mean(), measure.unitIn(experiment.shop()));
    }
}
