package org.shoplab.lab.comparisons;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.comparison.CellKey;
import org.shoplab.engine.comparison.Match;
import org.shoplab.engine.comparison.Matchup;
import org.shoplab.engine.comparison.Side;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.lab.web.Link;
import org.shoplab.lab.web.Pages;

/** The measure, cell and policy that a view of a comparison is about. Its positions count from 0. */
public final class Focus {
    private final ComparedRuns runs;
    private final Measure measure;
    private final int cell;
    private final @Nullable Integer policy;
    private final Matchup matchup;

    /** Without a cell, it takes the first that can be compared; without a policy, each run's best. These two count from 1. */
    Focus(ComparedRuns runs, Measure measure, @Nullable Integer cellNumber, @Nullable Integer policyNumber) {
        this.runs = runs;
        this.measure = measure;
        List<Match<CellKey>> cells = runs.lineup().cells();
        cell = cellNumber != null
                ? Pages.position(cellNumber, cells.size())
                : IntStream.range(0, cells.size())
                        .filter(index -> cells.get(index).isComparable())
                        .findFirst()
                        .orElse(0);
        policy = policyNumber == null
                ? null
                : Integer.valueOf(
                        Pages.position(policyNumber, runs.lineup().policies().size()));
        matchup = runs.lineup().matchup(cells.get(cell), measure);
    }

    static Focus of(ComparedRuns runs, ComparisonParameters parameters) {
        return new Focus(
                runs, Pages.measure(parameters.measure(), runs.experiment(0)), parameters.cell(), parameters.policy());
    }

    public ComparedRuns runs() {
        return runs;
    }

    public Measure measure() {
        return measure;
    }

    public int cell() {
        return cell;
    }

    public String cellName() {
        return runs.nameOf(runs.lineup().cells().get(cell));
    }

    public @Nullable Integer policy() {
        return policy;
    }

    Matchup matchup() {
        return matchup;
    }

    Matchup.Line line() {
        return lineIn(matchup);
    }

    Matchup.Line lineIn(Matchup any) {
        return policy == null ? any.best() : any.lines().get(policy);
    }

    /** The runs that have this cell and this policy. */
    List<Integer> present() {
        return IntStream.range(0, runs.size())
                .filter(run -> line().entries().get(run).isPresent())
                .boxed()
                .toList();
    }

    /** Of a run that is present, as are the next two. */
    Matchup.Entry entry(int run) {
        return line().entries().get(run).orElseThrow();
    }

    Side side(int run) {
        return matchup.sides().get(run).orElseThrow();
    }

    double[] sample(int run) {
        return side(run).sample(entry(run).policy(), measure);
    }

    public Link link() {
        return ComparedRuns.link(runs.ids())
                .with("measure", measure.key())
                .at("cell", cell)
                .at("policy", policy);
    }

    String replicationUrl(int number) {
        return link().under("/comparisons/replications/" + number).toString();
    }
}
