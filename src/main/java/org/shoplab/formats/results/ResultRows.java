package org.shoplab.formats.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.shoplab.engine.experiment.CellSummary;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Outcomes;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.formats.sheets.Value;

/** A result as flat rows: one for each policy, replication, operation, job or group. */
final class ResultRows {
    /** Takes finished rows. */
    @FunctionalInterface
    interface Sink {
        void accept(List<Value> row) throws IOException;
    }

    private final Results results;
    private final Detail detail;
    private final ScheduleRows schedules;
    private final BreakdownRows breakdowns;

    /** The figures spell each measured number. */
    ResultRows(Results results, Detail detail, DoubleFunction<Value> figures) {
        this.results = results;
        this.detail = detail;
        schedules = new ScheduleRows(results.experiment().shop(), figures);
        breakdowns = BreakdownRows.of(results, detail, figures);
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
            case OPERATIONS -> schedules.header().stream().skip(1);
            case JOBS, GROUPS, CREWS -> breakdowns.header().stream();
        };
        return Stream.concat(Stream.of("policy"), columns).toList();
    }

    void write(int cell, Sink sink) throws IOException {
        List<PolicySpec> policies = results.experiment().scenario().policies();
        for (int policy = 0; policy < policies.size(); policy++) {
            Value label = Value.of(policies.get(policy).label());
            switch (detail) {
                case SUMMARY -> sink.accept(summaryRow(label, results.summary(cell), policy));
                case REPLICATIONS -> writeReplications(label, results.outcomes(cell, policy), sink);
                case JOBS, GROUPS, CREWS -> {
                    for (List<Value> row : breakdowns.of(cell, policy)) {
                        sink.accept(
                                Stream.concat(Stream.of(label), row.stream()).toList());
                    }
                }
                case OPERATIONS -> {
                    for (Replications.Numbered replication : Replications.of(results, cell, policy)) {
                        schedules.write(policies.get(policy), replication.number(), replication.schedule(), sink);
                    }
                }
            }
        }
    }

    private List<Value> summaryRow(Value label, CellSummary summary, int policy) {
        List<Value> row =
                new ArrayList<>(List.of(label, Value.of(results.experiment().replications())));
        for (Measure measure : Measure.values()) {
            for (Statistic statistic : Statistic.ALL) {
                row.add(statistic
                        .of(summary.by(measure), policy)
                        .map(schedules.figures()::apply)
                        .orElse(Value.BLANK));
            }
        }
        return row;
    }

    private void writeReplications(Value label, Iterable<Outcomes> chunks, Sink sink) throws IOException {
        for (Outcomes outcomes : chunks) {
            for (int index = 0; index < outcomes.chunk().count(); index++) {
                List<Value> row =
                        new ArrayList<>(List.of(label, Value.of(outcomes.chunk().first() + index)));
                for (Measure measure : Measure.values()) {
                    row.add(schedules.figures().apply(outcomes.values(measure)[index]));
                }
                sink.accept(row);
            }
        }
    }
}
