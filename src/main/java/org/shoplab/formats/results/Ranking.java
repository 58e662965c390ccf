package org.shoplab.formats.results;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.statistics.Comparison;
import org.shoplab.formats.sheets.SheetWriter;
import org.shoplab.formats.sheets.Value;
import org.shoplab.formats.text.Figures;
import org.shoplab.formats.text.TextTable;

/** Policies across several shops: each one's mean in each shop, and how that compares with the first policy's. */
public final class Ranking {
    private final List<PolicySpec> policies;
    private final List<String> shops = new ArrayList<>();

    /** For each shop, each policy's mean. */
    private final List<double[]> means = new ArrayList<>();

    public Ranking(List<PolicySpec> policies) {
        this.policies = policies;
    }

    /** Takes the results of one cell. */
    public void add(Results results) {
        Comparison comparison = results.summary(0).by(results.experiment().measure());
        shops.add(results.experiment().shop().name());
        means.add(IntStream.range(0, policies.size())
                .mapToDouble(policy -> comparison.summary(policy).mean())
                .toArray());
    }

    /** The shops in which some policy's mean is 0. A geometric mean would be 0 or infinite whatever happened elsewhere. */
    public List<String> shopsWithoutRatios() {
        return IntStream.range(0, shops.size())
                .filter(shop -> !hasRatios(means.get(shop)))
                .mapToObj(shops::get)
                .toList();
    }

    private static boolean hasRatios(double[] shop) {
        return StatUtils.min(shop) > 0;
    }

    /** The geometric mean over the shops of the policy's mean as a share of the first policy's. */
    private OptionalDouble ratio(int policy) {
        double[] shares = means.stream()
                .filter(Ranking::hasRatios)
                .mapToDouble(shop -> shop[policy] / shop[0])
                .toArray();
        return shares.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(StatUtils.geometricMean(shares));
    }

    private List<String> header() {
        return Stream.of(
                        List.of("policy"),
                        shops,
                        List.of("against " + policies.get(0).label()))
                .flatMap(List::stream)
                .toList();
    }

    private List<Integer> bestFirst() {
        return IntStream.range(0, policies.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(
                                policy -> ratio(policy).orElse(0))
                        .thenComparingDouble(policy ->
                                means.stream().mapToDouble(shop -> shop[policy]).sum()))
                .toList();
    }

    private static Figures figuresFor(double[] shop) {
        return Figures.around(Arrays.stream(shop).filter(mean -> mean > 0).min().orElse(0));
    }

    public void writeTable(Writer out) throws IOException {
        TextTable table = new TextTable();
        table.add(header());
        for (int policy : bestFirst()) {
            List<String> row = new ArrayList<>(List.of(policies.get(policy).label()));
            means.forEach(shop -> row.add(figuresFor(shop).of(shop[policy])));
            row.add(ratio(policy).stream()
                    .mapToObj(new Figures(3)::of)
                    .findFirst()
                    .orElse(""));
            table.add(row);
        }
        table.write(out);
    }

    public void writeSheet(SheetWriter out) throws IOException {
        out.startTable("Ranking", header());
        for (int policy : bestFirst()) {
            List<Value> row =
                    new ArrayList<>(List.of(Value.of(policies.get(policy).label())));
            means.forEach(shop -> row.add(Value.of(shop[policy])));
            row.add(Value.of(ratio(policy).stream().boxed().findFirst().orElse(null)));
            out.row(row);
        }
    }
}
