package org.shoplab.lab.results;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.statistics.DistinctOutcome;
import org.shoplab.engine.statistics.Share;
import org.shoplab.formats.text.Figures;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.FormValues;

/** How likely a cell is to pass a threshold that the reader types, and each of its outcomes where it has few. */
public final class ChanceView {
    private static final String THRESHOLD = "threshold";

    /** How often one policy passed the threshold. */
    public record Chance(PolicySpec policy, Share share) {}

    /** One way in which the cell turned out, with a replication that shows it. */
    public record OutcomeRow(Share share, List<String> values, int number, String url) {}

    private final RunQuery query;

    private final List<DistinctOutcome> outcomes;
    private final Figures figures;
    private final FormValues form = new FormValues();
    private final List<Chance> chances;

    ChanceView(Results results, RunQuery query, List<DistinctOutcome> outcomes, Figures figures) {
        this.query = query;
        this.outcomes = outcomes;
        this.figures = figures;
        form.set(THRESHOLD, query.threshold());
        chances = form.readNumberIfGiven(THRESHOLD, ChanceView::parseThreshold)
                .map(threshold -> count(results, query, threshold))
                .orElse(List.of());
    }

    private static List<Chance> count(Results results, RunQuery query, double threshold) {
        List<PolicySpec> policies = results.experiment().scenario().policies();

        return IntStream.range(0, policies.size())
                .mapToObj(policy -> new Chance(
                        policies.get(policy),
                        Share.exceeding(results.sample(query.cell(), policy, query.measure()), threshold)))
                .sorted(Comparator.comparingInt(chance -> chance.share.count()))
                .toList();
    }

    static double parseThreshold(String text) {
        return Range.NOT_NEGATIVE.check("the threshold", Numbers.parse("the threshold", text));
    }

    public Field field() {
        return form.field(THRESHOLD, "Threshold", "");
    }

    /** The least likely first. There are none without a threshold. */
    public List<Chance> chances() {
        return chances;
    }

    public List<OutcomeRow> outcomes() {
        return outcomes.stream()
                .map(outcome -> new OutcomeRow(
                        outcome.share(),
                        outcome.values().stream().map(figures::of).toList(),
                        outcome.firstReplication(),
                        query.replication(outcome.firstReplication())))
                .toList();
    }
}
