package org.shoplab.lab.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.comparison.Matchup;
import org.shoplab.engine.comparison.Side;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.statistics.Contrast;
import org.shoplab.engine.statistics.Interval;
import org.shoplab.formats.text.Figures;

/** A {@link Matchup} rounded for reading: a row for each side, with its best policy first and then each policy. */
public record MatchupTable(List<String> policies, List<TableRow> rows) {
    /** What a side is called, and where it leads. */
    public record Label(String text, String url, @Nullable String colour, boolean isCurrent) {}

    /**
     * One side.
     *
     * @param cells empty if it has no such cell; otherwise null where it has no such policy
     */
    public record TableRow(Label label, List<@Nullable Mean> cells) {}

    /** A figure that does not apply is empty. */
    public record Mean(
            PolicySpec policy, String value, String margin, String change, String changeInterval, String direction) {}

    public static MatchupTable of(Matchup matchup, List<Label> labels) {

        List<Matchup.Line> lines = matchup.lines().size() == 1
                ? List.of(matchup.best())
                : Stream.concat(Stream.of(matchup.best()), matchup.lines().stream())
                        .toList();
        List<List<@Nullable Mean>> columns =
                lines.stream().map(line -> meansOf(matchup, line)).toList();
        List<TableRow> rows = new ArrayList<>();
        for (int side = 0; side < labels.size(); side++) {
            List<@Nullable Mean> cells = new ArrayList<>();
            if (matchup.sides().get(side).isPresent()) {
                for (List<@Nullable Mean> column : columns) {
                    cells.add(column.get(side));
                }
            }
            rows.add(new TableRow(labels.get(side), cells));
        }
        return new MatchupTable(lines.stream().skip(1).map(Matchup.Line::label).toList(), rows);
    }

    /** One for each side, and null for one that lacks the line's policy. */
    public static List<@Nullable Mean> meansOf(Matchup matchup, Matchup.Line line) {
        Figures figures = Figures.around(matchup.lines().stream()
                .flatMap(any -> any.entries().stream().flatMap(Optional::stream))
                .mapToDouble(entry -> entry.summary().mean())
                .max()
                .orElse(0));
        List<@Nullable Mean> means = new ArrayList<>();
        for (Optional<Side> side : matchup.sides()) {
            means.add(line.entries()
                    .get(means.size())
                    .map(entry -> mean(entry, side.orElseThrow().isRandom(), figures))
                    .orElse(null));
        }
        return means;
    }

    private static Mean mean(Matchup.Entry entry, boolean isRandom, Figures figures) {
        Interval interval = entry.summary().meanInterval();
        Optional<Contrast> change = Optional.ofNullable(entry.change());
        return new Mean(
                entry.spec(),
                figures.of(entry.summary().mean()),
                interval == null || !isRandom ? "" : spread(interval, figures),
                change.map(found -> figures.signed(found.mean())).orElse(""),
                change.map(Contrast::interval)
                        .map(found -> figures.range(found.low(), found.high()))
                        .orElse(""),
                change.map(MatchupTable::direction).orElse(""));
    }

    /** An interval that stops at 0 is not as wide on both sides of its mean. */
    private static String spread(Interval interval, Figures figures) {
        return interval.low() == 0 && interval.high() > 0
                ? "(%s)".formatted(figures.range(0, interval.high()))
                : "±" + figures.of(interval.margin());
    }

    /** "better" or "worse" where that is more than chance, else empty. */
    public static String direction(Contrast change) {
        return !change.isSignificant() ? "" : change.mean() < 0 ? "better" : "worse";
    }
}
