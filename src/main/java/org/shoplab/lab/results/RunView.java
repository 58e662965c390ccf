package org.shoplab.lab.results;

import java.util.List;
import java.util.stream.IntStream;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.statistics.Comparison;
import org.shoplab.formats.results.CellNames;
import org.shoplab.formats.results.ReportRow;
import org.shoplab.formats.results.Verdict;
import org.shoplab.formats.text.Figures;
import org.shoplab.lab.charts.DistributionChart;
import org.shoplab.lab.runs.FinishedRun;
import org.shoplab.lab.runs.StoredResults;

/** What the page of a finished run shows: the verdict, every cell in brief, and one cell in full. */
public final class RunView {
    /** A policy's mean in a cell. It leads if it is lowest or cannot be told apart from the lowest. */
    public record Mean(String value, boolean leads) {}

    /** A cell's line in the overview. */
    public record CellRow(int index, int number, String name, List<Mean> means) {}

    private final FinishedRun finished;
    private final StoredResults results;
    private final RunQuery query;
    private final ReplicationTable replications;

    RunView(FinishedRun finished, RunQuery query, int page) {
        this.finished = finished;
        results = finished.results();
        this.query = query;
        replications = new ReplicationTable(
                query,
                policies(),
                results.samples(query.cell(), query.measure()),
                ReportRow.figuresFor(comparison()),
                page);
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
        return IntStream.range(0, experiment().cells().size())
                .mapToObj(this::cellRow)
                .toList();
    }

    public CellRow cell() {
        return cellRow(query.cell());
    }

    private CellRow cellRow(int cell) {
        Comparison comparison = results.summary(cell).by(query.measure());
        Figures figures = ReportRow.figuresFor(comparison);
        List<Integer> leaders = new Verdict(results, cell, query.measure()).leaders();
        List<Mean> means = IntStream.range(0, policies().size())
                .mapToObj(
                        policy -> new Mean(figures.of(comparison.summary(policy).mean()), leaders.contains(policy)))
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

    /** Whether a value of 0 means that every job was on time. */
    public boolean showsOnTime() {
        return query.measure() != Measure.MAKESPAN;
    }

    public ReplicationTable replications() {
        return replications;
    }

    private Comparison comparison() {
        return results.summary(query.cell()).by(query.measure());
    }
}
