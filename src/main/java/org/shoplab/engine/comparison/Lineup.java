package org.shoplab.engine.comparison;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shoplab.engine.experiment.Axis;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Shop;

/** Runs side by side, with their cells and policies matched. The first run is the baseline. */
public final class Lineup {
    private final List<Results> runs;
    private final List<Match<CellKey>> cells;
    private final List<Match<String>> policies;

    public Lineup(List<? extends Results> runs) {
        this.runs = List.copyOf(runs);
        List<Experiment> experiments = runs.stream().map(Results::experiment).toList();
        List<Axis> axes = experiments.stream()
                .flatMap(experiment -> experiment.scenario().conditions().axes().stream())
                .toList();
        cells = Match.byKey(experiments.stream()
                .map(experiment -> experiment.cells().stream()
                        .map(cell -> CellKey.of(cell, experiment.shop(), axes))
                        .toList())
                .toList());
        policies = matchPolicies(experiments.stream()
                .map(experiment -> experiment.scenario().policies())
                .toList());
    }

    /** A policy goes by its first spelling, so that "atc" meets "atc(k=3,b=2)". */
    private static List<Match<String>> matchPolicies(List<List<PolicySpec>> runs) {
        Map<PolicySpec, String> labels = new HashMap<>();
        return Match.byKey(runs.stream()
                .map(policies -> policies.stream()
                        .map(policy -> labels.computeIfAbsent(policy.inFull(), same -> policy.label()))
                        .toList())
                .toList());
    }

    public Experiment baseline() {
        return runs.get(0).experiment();
    }

    public List<Match<CellKey>> cells() {
        return cells;
    }

    public List<Match<String>> policies() {
        return policies;
    }

    public Pairing pairing(int run) {
        return Pairing.of(baseline(), runs.get(run).experiment());
    }

    /** Whether every run shares its random numbers with the baseline. */
    public boolean isPaired() {
        return IntStream.range(1, runs.size()).allMatch(run -> pairing(run).isPaired());
    }

    public TimeBasis timeBasis(int run) {
        return TimeBasis.of(baseline().shop(), runs.get(run).experiment().shop());
    }

    /** The shop whose calendar, start and unit the run's times are given in. */
    public Shop measuredOn(int run) {
        return runs.get(timeBasis(run) == TimeBasis.BASELINE ? 0 : run)
                .experiment()
                .shop();
    }

    private Side side(int run, int cell) {
        return timeBasis(run) == TimeBasis.BASELINE
                ? new RemeasuredSide(runs.get(run), cell, baseline().shop())
                : new Side(runs.get(run), cell);
    }

    public Matchup matchup(Match<CellKey> cell, Measure measure) {
        return Matchup.of(
                IntStream.range(0, runs.size())
                        .mapToObj(run -> cell.positions().get(run).map(own -> side(run, own)))
                        .toList(),
                policies,
                measure);
    }
}
