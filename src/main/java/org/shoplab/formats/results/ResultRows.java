package org.shoplab.formats.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.shoplab.engine.experiment.CellSummary;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Outcomes;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.policy.PolicySpec;

/** A result as flat rows: one for each policy, replication or operation. The target says how values are spelled. */
final class ResultRows {
    /** Takes finished rows. */
    @FunctionalInterface
    interface Sink {
        void accept(List<String> row) throws IOException;
    }

    private final Results results;
    private final Detail detail;
    private final DoubleFunction<String> number;
    private final UnaryOperator<String> usersText;

    ResultRows(Results results, Detail detail, DoubleFunction<String> number, UnaryOperator<String> usersText) {
        this.results = results;
        this.detail = detail;
        this.number = number;
        this.usersText = usersText;
    }

    /** The names of the columns from the policy on. */
    List<String> header() {
        Stream<String> columns = switch (detail) {
            case SUMMARY ->
                Stream.concat(
                        Stream.of("replications"),
                        Stream.of(Measure.values())
                                .flatMap(measure -> Statistic.ALL.stream()
                                        .map(statistic -> measure.key() + Words.capitalised(statistic.key()))));
            case REPLICATIONS ->
                Stream.concat(
                        Stream.of("replication"), Stream.of(Measure.values()).map(Measure::key));
            case OPERATIONS -> Stream.of("replication", "job", "operation", "group", "machine", "start", "end");
        };
        return Stream.concat(Stream.of("policy"), columns).toList();
    }

    void write(int cell, Sink sink) throws IOException {
        List<PolicySpec> policies = results.experiment().scenario().policies();
        for (int policy = 0; policy < policies.size(); policy++) {
            String label = policies.get(policy).label();
            switch (detail) {
                case SUMMARY -> sink.accept(summaryRow(label, results.summary(cell), policy));
                case REPLICATIONS -> writeReplications(label, results.outcomes(cell, policy), sink);
                case OPERATIONS -> writeOperations(label, Replications.of(results, cell, policy), sink);
            }
        }
    }

    private List<String> summaryRow(String label, CellSummary summary, int policy) {
        List<String> row = new ArrayList<>(
                List.of(label, Integer.toString(results.experiment().scenario().replications())));
        for (Measure measure : Measure.values()) {
            for (Statistic statistic : Statistic.ALL) {
                row.add(statistic
                        .of(summary.by(measure), policy)
                        .map(number::apply)
                        .orElse(""));
            }
        }
        return row;
    }

    private void writeReplications(String label, Iterable<Outcomes> chunks, Sink sink) throws IOException {
        for (Outcomes outcomes : chunks) {
            for (int index = 0; index < outcomes.chunk().count(); index++) {
                List<String> row = new ArrayList<>(
                        List.of(label, Integer.toString(outcomes.chunk().first() + index)));
                for (Measure measure : Measure.values()) {
                    row.add(number.apply(outcomes.values(measure)[index]));
                }
                sink.accept(row);
            }
        }
    }

    private void writeOperations(String label, Iterable<Replications.Numbered> replications, Sink sink)
            throws IOException {
        for (Replications.Numbered replication : replications) {
            for (ScheduledOperation operation : ScheduledOperation.allOf(replication.schedule())) {
                sink.accept(List.of(
                        label,
                        Integer.toString(replication.number()),
                        usersText.apply(operation.job()),
                        Integer.toString(operation.operation()),
                        usersText.apply(operation.group()),
                        Integer.toString(operation.machine()),
                        number.apply(operation.start()),
                        number.apply(operation.end())));
            }
        }
    }
}
