package org.shoplab.lab.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.statistics.Highlights;
import org.shoplab.engine.statistics.Ranks;
import org.shoplab.formats.text.Figures;
import org.shoplab.lab.lists.Paging;
import org.shoplab.lab.results.RunQuery.Sort;
import org.shoplab.lab.runs.StoredResults;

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
    private final Highlights highlights;
    private final Figures figures;
    private final Paging paging;
    private final List<Line> lines;

    ReplicationTable(StoredResults results, RunQuery query, Highlights highlights, Figures figures, int page) {
        this.query = query;
        this.highlights = highlights;
        this.figures = figures;
        policies = results.experiment().scenario().policies();
        paging = new Paging(page, ROWS_ON_A_PAGE, results.experiment().replications());
        lines = query.sort().column() == Sort.NUMBER ? byNumber(results) : byValue(results);
    }

    /** Reads only the replications on the page. */
    private List<Line> byNumber(StoredResults results) {
        boolean descending = query.sort().descending();
        int count = paging.end() - paging.offset();
        int from = descending ? results.experiment().replications() - paging.end() : paging.offset();
        List<double[]> samples = results.samples(query.cell(), query.measure(), from, from + count);
        return IntStream.range(0, count)
                .map(row -> descending ? count - 1 - row : row)
                .mapToObj(index -> line(from + index + 1, samples, index))
                .toList();
    }

    /** Reads one policy at a time, since all of them could fill the heap. */
    private List<Line> byValue(StoredResults results) {
        Sort sort = query.sort();
        IntFunction<double[]> sampleOf = policy -> results.sample(query.cell(), policy, query.measure());
        double[] keys = sort.column() == Sort.SPREAD
                ? Highlights.spreads(policies.size(), sampleOf)
                : sampleOf.apply(sort.column());
        int[] shown = Ranks.between(keys, sort.descending(), paging.offset(), paging.end())
                .toArray();
        List<double[]> values = IntStream.range(0, policies.size())
                .mapToObj(sampleOf)
                .map(sample ->
                        Arrays.stream(shown).mapToDouble(index -> sample[index]).toArray())
                .toList();
        return IntStream.range(0, shown.length)
                .mapToObj(row -> line(shown[row] + 1, values, row))
                .toList();
    }

    private Line line(int number, List<double[]> samples, int index) {
        double[] row = samples.stream().mapToDouble(sample -> sample[index]).toArray();
        double lowest = StatUtils.min(row);
        double spread = StatUtils.max(row) - lowest;
        List<Value> values = Arrays.stream(row)
                .mapToObj(value ->
                        new Value(figures.of(value), spread > Ties.TOLERANCE && value <= lowest + Ties.TOLERANCE))
                .toList();
        return new Line(number, query.replication(number), values, figures.of(spread));
    }

    public Paging paging() {
        return paging;
    }

    public List<Shortcut> shortcuts() {
        List<Shortcut> shortcuts = new ArrayList<>();
        String measure = query.measure().label();
        shortcuts.add(
                shortcut("The worst", "The highest " + measure + ", averaged over the policies.", highlights.worst()));
        shortcuts.add(shortcut("The median", "A typical one: half go better and half go worse.", highlights.median()));
        if (policies.size() > 1) {
            shortcuts.add(shortcut(
                    "Where the policies differ most",
                    "The widest gap between the best and the worst policy.",
                    highlights.widest()));
        }
        return shortcuts;
    }

    private Shortcut shortcut(String label, String help, int number) {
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
        return lines;
    }
}
