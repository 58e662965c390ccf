package org.shoplab.formats.results;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoplab.engine.comparison.Matchup;
import org.shoplab.engine.comparison.Side;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.statistics.Contrast;
import org.shoplab.engine.statistics.Interval;
import org.shoplab.formats.text.Figures;

/** Says what a change of plant or conditions gains or costs, and under which policy. */
public final class MatchupVerdict {
    private static final int MOST_SENTENCES = 3;

    private final Matchup matchup;
    private final Matchup.Line line;
    private final List<String> places;

    /** Takes for each side a phrase such as "with 2 Hobber machines". */
    public MatchupVerdict(Matchup matchup, Matchup.Line line, List<String> places) {
        this.matchup = matchup;
        this.line = line;
        this.places = places;
    }

    /** One for each side after the baseline; of many, only for the lowest and the highest. */
    public List<String> sentences() {
        List<Integer> sides = IntStream.range(1, places.size()).boxed().toList();
        List<Integer> byMean = sides.stream()
                .filter(side -> line.entries().get(side).isPresent())
                .sorted(Comparator.comparingDouble(side -> entry(side).summary().mean()))
                .toList();
        Stream<Integer> told = sides.size() <= MOST_SENTENCES
                ? sides.stream()
                : Stream.concat(byMean.stream().limit(1), byMean.stream().skip(Math.max(1, byMean.size() - 1)));
        return told.map(this::sentence).toList();
    }

    public String sentence(int side) {
        for (int lacking : List.of(0, side)) {
            if (line.entries().get(lacking).isEmpty()) {
                return "This %s has no counterpart %s."
                        .formatted(matchup.sides().get(lacking).isEmpty() ? "cell" : "policy", places.get(lacking));
            }
        }
        return Words.capitalised(places.get(side)) + ", the mean "
                + matchup.measure().label() + " " + finding(side) + unusedChanges(side) + policyAdvice(side);
    }

    private String finding(int side) {
        Contrast change = entry(side).change();
        String baseline = places.get(0);
        if (change == null) {
            return "is %s, and %s it is %s. Their units differ, so they are not subtracted."
                    .formatted(amount(side, mean(side)), baseline, amount(0, mean(0)));
        }
        Interval interval = change.interval();
        String means = means(side) + overlap(side);
        if (change.mean() == 0 && (interval == null || interval.margin() == 0)) {
            return "is the same as %s: %s.".formatted(baseline, means);
        }
        boolean excludesZero = interval != null && (interval.low() > 0 || interval.high() < 0);
        if (!change.isSignificant() && !excludesZero) {
            return "cannot be told apart from that %s: %s%s."
                    .formatted(
                            baseline,
                            means,
                            interval == null
                                    ? ", in a single replication"
                                    : " (the difference may be from %s to %s)"
                                            .formatted(
                                                    Figures.single(interval.low()), Figures.single(interval.high())));
        }
        double size = Math.abs(change.mean());
        String range = interval == null
                ? ""
                : " (95%% interval %s to %s)"
                        .formatted(Figures.single(size - interval.margin()), Figures.single(size + interval.margin()));
        String claim = "%s %s %s%s than %s: %s."
                .formatted(
                        change.isSignificant() ? "is" : "may be",
                        amount(side, size),
                        change.mean() < 0 ? "lower" : "higher",
                        range,
                        baseline,
                        means);
        return change.isSignificant()
                ? claim
                : claim + " Given the number of comparisons and of replications, that could still be chance.";
    }

    private String means(int side) {
        String after = Figures.single(mean(side));
        String before = Figures.single(mean(0));
        PolicySpec policy = entry(side).spec();
        return policy.inFull().equals(entry(0).spec().inFull())
                ? "%s against %s, both under %s".formatted(after, before, policy)
                : "%s under %s against %s under %s".formatted(after, policy, before, entry(0).spec());
    }

    /** Owns up to a difference that is not that of the two means. */
    private String overlap(int index) {
        Side baseline = matchup.sides().get(0).orElseThrow();
        Side side = matchup.sides().get(index).orElseThrow();
        int before = baseline.experiment().replications();
        int after = side.experiment().replications();
        return before != after && side.isPairedWith(baseline)
                ? "; the difference is over the %s that both have"
                        .formatted(Words.count(Math.min(before, after), "replication"))
                : "";
    }

    private String unusedChanges(int index) {
        return new UnusedChanges(
                        matchup.sides().get(0).orElseThrow(),
                        matchup.sides().get(index).orElseThrow())
                .sentences().stream().map(sentence -> " " + sentence).collect(Collectors.joining());
    }

    private String policyAdvice(int index) {
        Side side = matchup.sides().get(index).orElseThrow();
        List<PolicySpec> policies = side.experiment().scenario().policies();
        if (!line.equals(matchup.best()) || policies.size() == 1) {
            return "";
        }
        List<String> rivals = side.leaders(matchup.measure()).stream()
                .skip(1)
                .map(policy -> policies.get(policy).label())
                .toList();
        return rivals.isEmpty()
                ? " There, %s is the best policy.".formatted(entry(index).spec())
                : " There, %s %s %s."
                        .formatted(
                                entry(index).spec(),
                                side.isRandom() ? "cannot be told apart from" : "ties with",
                                Words.listed(rivals, "and"));
    }

    private Matchup.Entry entry(int side) {
        return line.entries().get(side).orElseThrow();
    }

    private double mean(int side) {
        return entry(side).summary().mean();
    }

    private String amount(int side, double value) {
        return Figures.amount(
                value,
                matchup.measure().unitIn(matchup.sides().get(side).orElseThrow().measuredOn()));
    }
}
