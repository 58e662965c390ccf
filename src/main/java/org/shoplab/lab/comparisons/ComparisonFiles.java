package org.shoplab.lab.comparisons;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shoplab.engine.statistics.Contrast;
import org.shoplab.engine.statistics.Interval;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.formats.sheets.SheetWriter;
import org.shoplab.formats.sheets.Value;
import org.shoplab.formats.shops.ShopDifference;
import org.shoplab.lab.results.MatchupReport;
import org.shoplab.lab.web.Pages;

/** A comparison's downloads. */
@ApplicationScoped
class ComparisonFiles {
    private static final List<String> HEADER = List.of(
            "cell",
            "measure",
            "line",
            "run",
            "shop",
            "shopVersion",
            "timeUnit",
            "paired",
            "policy",
            "mean",
            "meanLow",
            "meanHigh",
            "median",
            "p95",
            "difference",
            "differenceLow",
            "differenceHigh",
            "differenceP",
            "note");

    private final ObjectMapper json;

    ComparisonFiles(ObjectMapper json) {
        this.json = json;
    }

    Response download(ComparisonReport report, FileFormat format) {
        return Pages.download(
                report.runs().stream()
                        .map(run -> Long.toString(run.id()))
                        .collect(joining(" ", "comparison of runs ", "")),
                format,
                bytes -> format.write(bytes, text -> writeDocument(report, text), tables -> {
                    writeResults(report, tables);
                    // A second table would make a CSV file harder to load.
                    if (format == FileFormat.XLSX) {
                        writeInputs(report, tables);
                    }
                }));
    }

    private void writeDocument(ComparisonReport report, Writer text) throws IOException {
        json.writer().without(StreamWriteFeature.AUTO_CLOSE_TARGET).writeValue(text, report);
        text.write('\n');
    }

    private static void writeResults(ComparisonReport report, SheetWriter out) throws IOException {
        out.startTable("Comparison", HEADER);
        for (ComparisonReport.ComparedCell cell : report.cells()) {
            for (MatchupReport.PolicyLine line : Stream.concat(
                            cell.matchup().policies().stream(),
                            Stream.of(cell.matchup().best()))
                    .toList()) {
                for (int index = 0; index < report.runs().size(); index++) {
                    ComparisonReport.ComparedRun run = report.runs().get(index);
                    List<Value> row =
                            new ArrayList<>(Value.texts(List.of(cell.name(), report.measure(), line.policy())));
                    row.addAll(List.of(
                            Value.of((double) run.id()),
                            Value.of(run.shopName()),
                            Value.of(run.shopVersion()),
                            Value.of(requireNonNullElse(run.timeUnit(), ""))));
                    row.add(index == 0 ? Value.BLANK : Value.of(Boolean.toString(run.paired())));
                    MatchupReport.PolicyResult result = line.results().get(index);
                    if (result != null) {
                        row.addAll(figures(result));
                    }
                    row.addAll(Collections.nCopies(HEADER.size() - 1 - row.size(), Value.BLANK));
                    row.add(Value.of(note(line, index, run)));
                    out.row(row);
                }
            }
        }
    }

    private static String note(MatchupReport.PolicyLine line, int index, ComparisonReport.ComparedRun run) {
        MatchupReport.PolicyResult result = line.results().get(index);
        if (result == null) {
            return "no counterpart";
        }
        if (index == 0) {
            return "baseline";
        }
        return result.difference() == null && line.results().get(0) != null
                ? "another unit than the baseline"
                : requireNonNullElse(run.timeNote(), "");
    }

    private static List<Value> figures(MatchupReport.PolicyResult result) {
        Optional<Interval> interval = Optional.ofNullable(result.interval());
        Optional<Contrast> difference = Optional.ofNullable(result.difference());
        Stream<Optional<Double>> numbers = Stream.of(
                Optional.of(result.mean()),
                interval.map(Interval::low),
                interval.map(Interval::high),
                Optional.of(result.median()),
                Optional.of(result.p95()),
                difference.map(Contrast::mean),
                difference.map(Contrast::interval).map(Interval::low),
                difference.map(Contrast::interval).map(Interval::high),
                difference.map(Contrast::p));
        return Stream.concat(Stream.of(Value.of(result.policy())), numbers.map(number -> Value.of(number.orElse(null))))
                .toList();
    }

    private static void writeInputs(ComparisonReport report, SheetWriter out) throws IOException {
        out.startTable("Inputs", List.of("run", "what", "change", "baseline", "value"));
        for (ComparisonReport.ComparedRun run : report.runs()) {
            for (ShopDifference.Edit edit : run.inputs()) {
                out.row(Stream.concat(
                                Stream.of(Value.of((double) run.id())),
                                Stream.of(edit.subject(), edit.field(), edit.before(), edit.after())
                                        .map(Value::of))
                        .toList());
            }
        }
    }
}
