package org.shoplab.formats.results;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.shoplab.engine.experiment.Axis;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.formats.sheets.Value;
import org.shoplab.formats.text.Figures;
import org.shoplab.formats.text.TextTable;

/** Writes a result for a terminal: for each cell its verdict and the report's table, with the first policy as baseline. */
public final class ResultTable {
    private ResultTable() {}

    public static void write(Results results, Detail detail, Writer out) throws IOException {
        Experiment experiment = results.experiment();
        Measure objective = experiment.measure();
        out.write(
                "%s, %s\n".formatted(experiment.shop().name(), Words.count(experiment.replications(), "replication")));
        out.write(Verdict.overall(results, objective) + "\n");
        writeWhatIfs(results, out);
        for (int cell = 0; cell < experiment.cells().size(); cell++) {
            out.write("\nCell %s: %s\n".formatted(cell + 1, CellNames.of(experiment, cell)));
            String horizons = HorizonNote.of(experiment, cell);
            out.write(horizons.isEmpty() ? "" : horizons + "\n");
            if (experiment.cells().size() > 1) {
                out.write(new Verdict(results, cell, objective).sentence() + "\n");
            }
            for (Measure measure : Stream.of(
                            objective, objective == Measure.WEIGHTED_TARDINESS ? Measure.TARDINESS : objective)
                    .distinct()
                    .toList()) {
                out.write('\n');
                report(results, cell, measure).write(out);
            }
            if (detail != Detail.SUMMARY) {
                out.write('\n');
                details(results, cell, detail).write(out);
            }
        }
    }

    /** For each change to the plant, with any other swept condition at its first value. */
    private static void writeWhatIfs(Results results, Writer out) throws IOException {
        for (Axis axis : WhatIf.axesOf(results.experiment())) {
            if (axis.changesThePlant()) {
                WhatIf whatIf =
                        WhatIf.along(axis, results, 0, results.experiment().measure());
                String held = WhatIf.heldBeside(List.of(axis), results.experiment(), 0);
                out.write("\n%s%s\n"
                        .formatted(held.isEmpty() ? "" : "At " + held + ":\n", String.join("\n", whatIf.sentences())));
            }
        }
    }

    private static TextTable report(Results results, int cell, Measure measure) {
        List<PolicySpec> policies = results.experiment().scenario().policies();
        TextTable table = new TextTable();
        table.add(List.of(
                measure.label(),
                "median",
                "mean",
                "95% interval",
                "range",
                "beats next",
                "below " + policies.get(0),
                "best",
                "on time"));
        for (ReportRow row : ReportRow.of(
                results.summary(cell).by(measure), 0, results.experiment().isRandom(cell))) {
            table.add(List.of(
                    policies.get(row.policy()).label(),
                    row.median(),
                    row.mean(),
                    row.meanInterval(),
                    row.range(),
                    row.confidence(),
                    row.betterThanBaseline(),
                    row.timesBest(),
                    measure.isLateness() ? row.zeroShare() : ""));
        }
        return table;
    }

    private static TextTable details(Results results, int cell, Detail detail) throws IOException {
        Figures figures = ReportRow.figuresFor(results.summary(cell).by(Measure.MAKESPAN));
        ResultRows rows = new ResultRows(results, detail, number -> Value.of(figures.of(number)));
        TextTable table = new TextTable();
        table.add(rows.header());
        rows.write(cell, row -> table.add(row.stream().map(Value::text).toList()));
        return table;
    }
}
