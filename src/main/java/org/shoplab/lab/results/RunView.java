package org.shoplab.lab.results;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Axis;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.statistics.Comparison;
import org.shoplab.engine.statistics.Standing;
import org.shoplab.formats.results.CellNames;
import org.shoplab.formats.results.HorizonNote;
import org.shoplab.formats.results.PrecisionNote;
import org.shoplab.formats.results.ReportRow;
import org.shoplab.formats.results.Verdict;
import org.shoplab.formats.results.WhatIf;
import org.shoplab.formats.text.Figures;
import org.shoplab.lab.charts.DistributionChart;
import org.shoplab.lab.lists.Paging;
import org.shoplab.lab.runs.Digest;
import org.shoplab.lab.runs.FinishedRun;
import org.shoplab.lab.runs.StoredResults;

/** What the page of a finished run shows: the verdict, every cell in brief, and one cell in full. */
public final class RunView {
    /** In a table that has a column for each policy. */
    private static final int MEANS_ON_A_PAGE = 2000;

    /** A policy's mean in a cell. It leads if it is lowest or cannot be told apart from the lowest. */
    public record Mean(String value, boolean leads) {}

    /** A cell's line in the overview. */
    public record CellRow(int index, int number, String name, List<Mean> means) {}

    private final FinishedRun finished;
    private final StoredResults results;
    private final RunQuery query;
    private final ReplicationTable replications;
    private final ChanceView chances;
    private final BreakdownView breakdown;
    private final @Nullable SweepView sweep;
    private final List<PolicyStart> starts;
    private final Paging cellPaging;

    RunView(FinishedRun finished, RunQuery query, RunParameters pages) {
        this.finished = finished;
        results = finished.results();
        this.query = query;
        Digest digest = results.digest(query.cell(), query.measure());
        Figures figures = ReportRow.figuresFor(comparison());
        replications = new ReplicationTable(results, query, digest.highlights(), figures, pages.page());
        chances = new ChanceView(results, query, digest.outcomes(), figures);
        breakdown = new BreakdownView(
                results,
                query.cell(),
                requireNonNullElse(query.policy(), comparison().byMean().get(0)),
                pages);
        cellPaging =
                rowsOfMeans(pages.cells(), query.cell(), experiment().cells().size());
        sweep = hasSeveralCells() ? sweepView(pages.values()) : null;
        starts = PolicyStart.allIn(finished, query.cell());
    }

    private SweepView sweepView(int page) {
        Axis axis = WhatIf.axesOf(experiment()).get(query.along());
        return new SweepView(
                results,
                query,
                rowsOfMeans(page, axis.positionOf(query.cell()), axis.values().size()));
    }

    private Paging rowsOfMeans(int page, int currentRow, int rows) {
        return Paging.orHolding(page, currentRow, MEANS_ON_A_PAGE / policies().size(), rows);
    }

    public Paging cellPaging() {
        return cellPaging;
    }

    public FinishedRun finished() {
        return finished;
    }

    public RunQuery query() {
        return query;
    }

    public Experiment experiment() {
        return results.experiment();
    }

    public List<PolicySpec> policies() {
        return experiment().scenario().policies();
    }

    public List<Measure> measures() {
        return List.of(Measure.values());
    }

    public String verdict() {
        return Verdict.overall(results, query.measure());
    }

    public boolean hasSeveralCells() {
        return experiment().cells().size() > 1;
    }

    public List<CellRow> cells() {
        return IntStream.range(cellPaging.offset(), cellPaging.end())
                .mapToObj(this::cellRow)
                .toList();
    }

    public CellRow cell() {
        return cellRow(query.cell());
    }

    private CellRow cellRow(int cell) {
        Standing standing = results.standing(cell, query.measure());
        Figures figures = ReportRow.figuresFor(standing);
        List<Mean> means = IntStream.range(0, policies().size())
                .mapToObj(policy -> new Mean(
                        figures.of(standing.means().get(policy)),
                        standing.leaders().contains(policy)))
                .toList();
        return new CellRow(cell, cell + 1, CellNames.of(experiment(), cell), means);
    }

    public String cellVerdict() {
        return new Verdict(results, query.cell(), query.measure()).sentence();
    }

    public DistributionChart chart() {
        return DistributionChart.of(experiment(), query.measure(), comparison());
    }

    public List<ReportRow> rows() {
        return ReportRow.of(comparison(), query.baseline(), experiment().isRandom(query.cell()));
    }

    public String precisionNote() {
        return PrecisionNote.of(experiment(), finished.run().missedPrecision());
    }

    public String horizonNote() {
        return HorizonNote.of(experiment(), query.cell());
    }

    public boolean isRandom() {
        return experiment().isRandom(query.cell());
    }

    public String suggestedThreshold() {
        return "e.g. "
                + Figures.single(comparison()
                                .summary(comparison().byMean().get(0))
                                .percentile(90))
                        .replace(",", "");
    }

    /** The parts of the page whose links must follow when htmx replaces this one. */
    public String linking(String part) {
        return Stream.of("measures", "along", "winners", "cells", "report", "threshold-form", "orders", "replications")
                .filter(other -> !other.equals(part))
                .collect(joining(",#", "#", ""));
    }

    public @Nullable SweepView sweep() {
        return sweep;
    }

    public List<PolicyStart> starts() {
        return starts;
    }

    public ChanceView chances() {
        return chances;
    }

    public BreakdownView breakdown() {
        return breakdown;
    }

    public ReplicationTable replications() {
        return replications;
    }

    private Comparison comparison() {
        return results.summary(query.cell()).by(query.measure());
    }
}
