package org.shoplab.lab.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.formats.text.Figures;
import org.shoplab.lab.lists.Paging;
import org.shoplab.lab.results.RunQuery.Sort;

/** A cell's replications, sorted and paged, with shortcuts to the ones most worth opening. */
public final class ReplicationTable {
    private static final int ROWS_ON_A_PAGE = 15;

    /**
     * A header that sorts.
     *
     * @param order as in the attribute {@code aria-sort}
     */
    public record Column(String key, String label, @Nullable PolicySpec policy, String url, String order) {}

    /** A policy's value in one replication. */
    public record Value(String text, boolean isLowest) {}

    /** One replication. */
    public record Line(int number, String url, List<Value> values, String spread) {}

    /** A replication worth opening. */
    public record Shortcut(String label, String help, int number, String url) {}

    private final RunQuery query;
    private final List<PolicySpec> policies;
    private final List<double[]> samples;
    private final Figures figures;
    private final Paging paging;
    private final double[] lowest;
    private final double[] spread;
    private final double[] total;

    ReplicationTable(RunQuery query, List<PolicySpec> policies, List<double[]> samples, Figures figures, int page) {
        this.query = query;
        this.policies = policies;
        this.samples = samples;
        this.figures = figures;
        lowest = samples.get(0).clone();
        spread = new double[lowest.length];
        total = new double[lowest.length];
        for (int index = 0; index < lowest.length; index++) {
            double highest = lowest[index];
            for (double[] sample : samples) {
                lowest[index] = Math.min(lowest[index], sample[index]);
                highest = Math.max(highest, sample[index]);
                total[index] += sample[index];
            }
            spread[index] = highest - lowest[index];
        }
        paging = new Paging(page, ROWS_ON_A_PAGE, lowest.length);
    }

    public Paging paging() {
        return paging;
    }

    public List<Shortcut> shortcuts() {
        List<Shortcut> shortcuts = new ArrayList<>();
        String measure = query.measure().label();
        shortcuts.add(shortcut(
                "The worst", "The highest " + measure + ", averaged over the policies.", ranked(total, true, 0, 1)));
        int middle = (total.length - 1) / 2;
        shortcuts.add(shortcut(
                "The median",
                "A typical one: half go better and half go worse.",
                ranked(total, false, middle, middle + 1)));
        if (policies.size() > 1) {
            shortcuts.add(shortcut(
                    "Where the policies differ most",
                    "The widest gap between the best and the worst policy.",
                    ranked(spread, true, 0, 1)));
        }
        return shortcuts;
    }

    private Shortcut shortcut(String label, String help, IntStream index) {
        int number = index.findFirst().orElseThrow() + 1;
        return new Shortcut(label, help, number, query.replication(number));
    }

    public List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        columns.add(column(Sort.NUMBER, "Replication"));
        for (int policy = 0; policy < policies.size(); policy++) {
            columns.add(column(policy, policies.get(policy).label()));
        }
        columns.add(column(Sort.SPREAD, "Gap"));
        return columns;
    }

    private Column column(int column, String label) {
        String order =
                query.sort().column() != column ? "none" : query.sort().descending() ? "descending" : "ascending";
        return new Column(
                new Sort(column, false).key(),
                label,
                column < 0 ? null : policies.get(column),
                query.sortedBy(column),
                order);
    }

    public List<Line> lines() {
        Sort sort = query.sort();
        double[] keys = switch (sort.column()) {
            case Sort.NUMBER ->
                IntStream.range(0, lowest.length).asDoubleStream().toArray();
            case Sort.SPREAD -> spread;
            default -> samples.get(sort.column());
        };
        return ranked(keys, sort.descending(), paging.offset(), paging.end())
                .mapToObj(this::line)
                .toList();
    }

    private Line line(int index) {
        List<Value> values = samples.stream()
                .map(sample -> new Value(
                        figures.of(sample[index]),
                        spread[index] > Ties.TOLERANCE && sample[index] <= lowest[index] + Ties.TOLERANCE))
                .toList();
        return new Line(index + 1, query.replication(index + 1), values, figures.of(spread[index]));
    }

    /** The positions that would come from one rank up to another, with ties by position, without boxing a million. */
    public static IntStream ranked(double[] values, boolean descending, int from, int to) {
        double[] keys = Arrays.stream(values)
                .map(value -> descending ? 0 - value : value)
                .toArray();
        double[] sorted = keys.clone();
        Arrays.sort(sorted);
        int before = (int)
                Arrays.stream(sorted, 0, from).filter(key -> key < sorted[from]).count();
        return Arrays.stream(sorted, from, to)
                .distinct()
                .boxed()
                .flatMapToInt(key -> IntStream.range(0, keys.length).filter(index -> keys[index] == key))
                .skip(from - before)
                .limit(to - from);
    }
}
