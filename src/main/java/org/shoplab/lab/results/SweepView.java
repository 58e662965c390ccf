package org.shoplab.lab.results;

import java.util.List;
import java.util.stream.IntStream;
import org.shoplab.engine.experiment.Axis;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.statistics.Standing;
import org.shoplab.formats.results.CellNames;
import org.shoplab.formats.results.WhatIf;
import org.shoplab.formats.text.Figures;
import org.shoplab.lab.charts.LineChart;
import org.shoplab.lab.lists.Paging;
import org.shoplab.lab.runs.StoredResults;

/** What a run's swept conditions change: one of them as lines, and two as a map of the winning policy. */
public final class SweepView {
    /**
     * The policy with the lowest mean in one cell of the map.
     *
     * @param rivals those that cannot be told apart from it; empty if it wins
     */
    public record Winner(PolicySpec policy, String mean, String rivals, String url, boolean isCurrent) {}

    public record MapRow(String value, List<Winner> winners) {}

    private final StoredResults results;
    private final RunQuery query;
    private final List<Axis> axes;
    private final WhatIf whatIf;
    private final Paging paging;

    SweepView(StoredResults results, RunQuery query, Paging paging) {
        this.paging = paging;
        this.results = results;
        this.query = query;
        axes = WhatIf.axesOf(results.experiment());
        whatIf = results.whatIf(axes.get(query.along()), query.cell(), query.measure());
    }

    public List<Axis> axes() {
        return axes;
    }

    /** Of the values in the chart and the table. */
    public Paging paging() {
        return paging;
    }

    public WhatIf whatIf() {
        return whatIf;
    }

    /** The swept conditions that the lines hold still, as they are in the open cell. */
    public String held() {
        return WhatIf.heldBeside(List.of(whatIf.axis()), results.experiment(), query.cell());
    }

    public String heldInMap() {
        return WhatIf.heldBeside(List.of(whatIf.axis(), across()), results.experiment(), query.cell());
    }

    public LineChart chart() {
        return LineChart.of(whatIf, results.experiment().shop(), paging.offset(), paging.end());
    }

    /** Each page begins with the baseline. */
    public MatchupTable table() {
        List<Integer> cells = whatIf.axis().through(query.cell());
        MatchupTable whole = MatchupTable.of(
                whatIf.matchup(),
                IntStream.range(0, cells.size())
                        .mapToObj(step -> new MatchupTable.Label(
                                Words.capitalised(whatIf.steps().get(step)),
                                query.withCell(cells.get(step)) + "#cell",
                                null,
                                cells.get(step) == query.cell()))
                        .toList());
        return new MatchupTable(
                whole.policies(),
                IntStream.concat(IntStream.of(0), IntStream.range(Math.max(1, paging.offset()), paging.end()))
                        .mapToObj(whole.rows()::get)
                        .toList());
    }

    /** The condition down the side of the map. */
    public Axis across() {
        return axes.get(query.across());
    }

    /** Empty unless two conditions are swept. */
    public List<MapRow> map() {
        if (axes.size() < 2) {
            return List.of();
        }
        return IntStream.range(0, across().values().size())
                .mapToObj(position -> new MapRow(
                        Words.capitalised(CellNames.along(across()).get(position)),
                        whatIf.axis().through(across().move(query.cell(), position)).stream()
                                .map(this::winner)
                                .toList()))
                .toList();
    }

    private Winner winner(int cell) {
        List<PolicySpec> policies = results.experiment().scenario().policies();
        Standing standing = results.standing(cell, query.measure());
        List<Integer> leaders = standing.leaders();
        return new Winner(
                policies.get(leaders.get(0)),
                Figures.single(standing.means().get(leaders.get(0))),
                Words.listed(
                        leaders.stream()
                                .skip(1)
                                .map(policy -> policies.get(policy).label())
                                .toList(),
                        "and"),
                query.withCell(cell) + "#what-if",
                cell == query.cell());
    }
}
