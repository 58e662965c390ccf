package org.shoplab.formats.results;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shoplab.engine.experiment.CellSummary;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.statistics.Comparison;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.formats.json.JsonReader;
import org.shoplab.formats.json.JsonWriter;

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
            json.objects(
                    "cells", results.experiment().cells().size(), new ResultDocument(results, detail, json)::writeCell);
        });
    }

    private void writeCell(int cell) throws IOException {
        Conditions conditions = results.experiment().cells().get(cell);
        json.object("conditions", fields -> {
            fields.text("distribution", conditions.distribution().key());
            for (Map.Entry<Factor, Double> factor : conditions.factors().entrySet()) {
                fields.number(factor.getKey().key(), factor.getValue());
            }
        });
        List<PolicySpec> policies = results.experiment().scenario().policies();
        CellSummary summary = results.summary(cell);
        json.objects("policies", policies.size(), policy -> {
            json.text("policy", policies.get(policy).label());
            for (Measure measure : Measure.values()) {
                json.object(measure.key(), fields -> writeStatistics(summary.by(measure), policy));
            }
            if (detail != Detail.SUMMARY) {
                json.objects("replications", Replications.of(results, cell, policy), this::writeReplication);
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
            });
        }
    }
}
