package org.shoplab.lab.comparisons;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Unit;
import org.shoplab.engine.comparison.CellKey;
import org.shoplab.engine.comparison.Match;
import org.shoplab.engine.comparison.Matchup;
import org.shoplab.engine.comparison.Side;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.input.Words;
import org.shoplab.lab.charts.DistributionChart;
import org.shoplab.lab.charts.RunColours;
import org.shoplab.lab.items.About;
import org.shoplab.lab.lists.Paging;
import org.shoplab.lab.results.MatchupTable;
import org.shoplab.lab.runs.RunEntry;
import org.shoplab.lab.web.Link;

/** What the page of a comparison shows: one cell in full, and every cell in brief. */
public final class ComparisonView {
    private static final int CELLS_ON_A_PAGE = 16;

    /** A run in the page's heading. */
    public record Contender(RunEntry run, String colour, String asBaseline) {}

    /** A cell's line in the overview, with a null for each run that has no counterpart. */
    public record CellRow(String name, String url, boolean isCurrent, List<MatchupTable.@Nullable Mean> means) {}

    private final Focus focus;
    private final ComparedRuns runs;
    private final @Nullable About saved;
    private final Paging paging;
    private final List<ChallengerView> challengers;

    ComparisonView(Focus focus, @Nullable About saved, int page) {
        this.focus = focus;
        this.saved = saved;
        runs = focus.runs();
        paging = new Paging(
                page > 0 ? page : focus.cell() / CELLS_ON_A_PAGE + 1,
                CELLS_ON_A_PAGE,
                runs.lineup().cells().size());
        challengers = IntStream.range(1, runs.size())
                .mapToObj(index -> new ChallengerView(focus, index))
                .toList();
    }

    public Focus focus() {
        return focus;
    }

    public @Nullable About saved() {
        return saved;
    }

    public long teamId() {
        return runs.run(0).about().teamId();
    }

    /** A saved comparison keeps its own address while the reader looks around. */
    public Link link() {
        return saved == null ? focus.link() : focus.link().with("runs", "").under(saved.url());
    }

    public List<Measure> measures() {
        return List.of(Measure.values());
    }

    public List<String> policies() {
        return runs.lineup().policies().stream().map(Match::subject).toList();
    }

    /** " (minutes)" to put after a heading, if all the runs have that unit. */
    public String unit() {
        String unit = focus.measure().unitIn(runs.experiment(0).shop());
        return unit != null && IntStream.range(0, runs.size()).allMatch(this::hasTheBaselinesUnit)
                ? " (" + unit + ")"
                : "";
    }

    private boolean hasTheBaselinesUnit(int run) {
        return !focus.measure().isTime()
                || Unit.mayBeTheSame(
                        runs.experiment(0).shop().timeUnit(),
                        runs.lineup().measuredOn(run).timeUnit());
    }

    public List<Contender> contenders() {
        return IntStream.range(0, runs.size())
                .mapToObj(index -> {
                    List<Long> ids = new ArrayList<>(runs.ids());
                    ids.add(0, ids.remove(index));
                    return new Contender(
                            runs.run(index),
                            RunColours.of(index),
                            ComparedRuns.link(ids)
                                    .with("measure", focus.measure().key())
                                    .toString());
                })
                .toList();
    }

    public List<ChallengerView> challengers() {
        return challengers;
    }

    public MatchupTable table() {
        return MatchupTable.of(
                focus.matchup(),
                IntStream.range(0, runs.size())
                        .mapToObj(index -> new MatchupTable.Label(
                                Words.capitalised(runs.name(index)), urlOf(index), RunColours.of(index), false))
                        .toList());
    }

    private String urlOf(int run) {
        return Link.to(runs.run(run).about().url())
                .at("cell", focus.matchup().sides().get(run).map(Side::cell).orElse(null))
                .with("measure", focus.measure().key())
                .toString();
    }

    public DistributionChart chart() {
        return new DistributionChart(
                focus.measure().label(),
                focus.measure().unitIn(runs.experiment(0).shop()),
                focus.present().stream()
                        .filter(this::hasTheBaselinesUnit)
                        .map(run -> new DistributionChart.Series(
                                "Run %s: %s"
                                        .formatted(
                                                runs.run(run).id(),
                                                focus.entry(run).spec()),
                                RunColours.of(run),
                                focus.entry(run).summary().mean(),
                                focus.entry(run).summary().percentiles()))
                        .toList());
    }

    public Paging paging() {
        return paging;
    }

    public List<CellRow> cells() {
        return IntStream.range(paging.offset(), paging.end())
                .mapToObj(this::cellRow)
                .toList();
    }

    private CellRow cellRow(int index) {
        Match<CellKey> cell = runs.lineup().cells().get(index);
        Matchup matchup =
                index == focus.cell() ? focus.matchup() : runs.lineup().matchup(cell, focus.measure());
        return new CellRow(
                runs.nameOf(cell),
                link().at("cell", index).toString(),
                index == focus.cell(),
                MatchupTable.meansOf(matchup, focus.lineIn(matchup)));
    }
}
