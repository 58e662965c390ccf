package org.shoplab.formats.results;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import org.shoplab.engine.experiment.CellSummary;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.statistics.Comparison;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.formats.documents.ConditionsDocument;
import org.shoplab.formats.json.JsonReader;
import org.shoplab.formats.json.JsonWriter;
import org.shoplab.formats.sheets.Value;

/** Streams the result document. */
public final class ResultDocument {
    /** Down to a line for each replication. */
    private static final int BROKEN_DEPTH = 6;

    private final Results results;
    private final Detail detail;
    private final JsonWriter json;

    private ResultDocument(Results results, Detail detail, JsonWriter json) {
        this.results = results;
        this.detail = detail;
        this.json = json;
    }

    public static void write(Results results, Detail detail, Writer out) throws IOException {
        JsonWriter.write(out, BROKEN_DEPTH, json -> {
            json.whole("format", JsonReader.FORMAT);
            json.whole("replications", results.experiment().replications());
            json.objects(
                    "cells", results.experiment().cells().size(), new ResultDocument(results, detail, json)::writeCell);
        });
    }

    private void writeCell(int cell) throws IOException {
        Conditions conditions = results.experiment().cells().get(cell);
        json.object("conditions", fields -> ConditionsDocument.write(conditions, fields));
        List<PolicySpec> policies = results.experiment().scenario().policies();
        CellSummary summary = results.summary(cell);
        CompiledShop shop = results.experiment().compiled(cell);
        json.objects("policies", policies.size(), policy -> {
            json.text("policy", policies.get(policy).label());
            json.number(
                    "horizon",
                    policies.get(policy)
                            .chosenHorizon(shop)
                            .map(Integer::doubleValue)
                            .orElse(null));
            for (Measure measure : Measure.values()) {
                json.object(measure.key(), fields -> writeStatistics(summary.by(measure), policy));
            }
            switch (detail) {
                case SUMMARY -> {}
                case REPLICATIONS, OPERATIONS ->
                    json.objects("replications", Replications.of(results, cell, policy), this::writeReplication);
                case JOBS, GROUPS, CREWS -> writeBreakdown(cell, policy);
            }
        });
    }

    private void writeBreakdown(int cell, int policy) throws IOException {
        BreakdownRows rows = BreakdownRows.of(results, detail, Value::of);
        List<String> fields = rows.header();
        json.objects(detail.key(), rows.of(cell, policy), row -> {
            for (int column = 0; column < row.size(); column++) {
                Value value = row.get(column);
                if (value.type() == Value.Type.NUMBER) {
                    json.number(fields.get(column), Double.valueOf(value.text()));
                } else if (!value.isBlank()) {
                    json.text(fields.get(column), value.text());
                }
            }
        });
    }

    private void writeStatistics(Comparison comparison, int policy) throws IOException {
        for (Statistic statistic : Statistic.ALL) {
            json.number(statistic.key(), statistic.of(comparison, policy).orElse(null));
        }
    }

    private void writeReplication(Replications.Numbered replication) throws IOException {
        Schedule schedule = replication.schedule();
        Layout layout = schedule.model().layout();
        json.whole("replication", replication.number());
        for (Measure measure : Measure.values()) {
            json.number(measure.key(), measure.of(schedule));
        }
        json.numbers(
                "completions",
                IntStream.range(0, layout.jobCount())
                        .mapToObj(schedule::completion)
                        .toList());
        if (detail == Detail.OPERATIONS) {
            json.objects("operations", ScheduledOperation.allOf(schedule), operation -> {
                json.text("job", operation.job());
                json.whole("operation", operation.operation());
                json.text("group", operation.group());
                json.whole("machine", operation.machine());
                json.number("start", operation.start());
                json.number("end", operation.end());
                json.number("setup", results.experiment().compiled().setups().exist() ? operation.setup() : null);
            });
        }
    }
}
