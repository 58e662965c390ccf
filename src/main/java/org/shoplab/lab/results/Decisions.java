package org.shoplab.lab.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Explanation;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.plan.Bounds;
import org.shoplab.engine.policy.Decision;
import org.shoplab.engine.rollout.Loss;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Policy;

/** A page of decisions, for scripts. The outcome is complete, partial if time ran out, or disagrees if the policy has changed. With scores, the two cases are not bounds. */
public record Decisions(
        String outcome,
        int reviews,
        int changes,
        boolean scores,
        List<DecisionEntry> items,
        @Nullable String next) {
    /** The first option is the plan as it stood, or the choice of lookahead's base policy. */
    public record DecisionEntry(double time, String machine, List<DecisionOption> options) {}

    /** Waiting has no job, nor has a plan that leaves the machine idle. Under bc and wc an option has two cases, unless it would deadlock; under lookahead it has a forecast. */
    public record DecisionOption(
            @Nullable String job,
            @Nullable Integer operation,
            boolean movesPredecessors,
            boolean movesSuccessors,
            @Nullable Double bestCase,
            @Nullable Double worstCase,
            @Nullable DecisionForecast forecast,
            boolean chosen) {}

    /** The objective is the weighted tardiness itself, its expected excess over the threshold, or the chance of exceeding that. */
    public record DecisionForecast(
            double weightedTardiness,
            double objective,
            @Nullable Double threshold,
            int futures) {
        static DecisionForecast of(Decision.Forecast forecast) {
            Loss loss = forecast.loss();
            return new DecisionForecast(
                    forecast.tardiness(),
                    forecast.objective(),
                    loss.objective() == Loss.Objective.MEAN ? null : loss.threshold(),
                    forecast.futures());
        }
    }

    static Decisions of(Explanation explanation, CompiledShop shop, @Nullable String next) {
        return new Decisions(
                explanation.outcome().name().toLowerCase(Locale.ROOT),
                explanation.reviews(),
                explanation.changes(),
                !shop.hasTrueBounds(),
                explanation.decisions().stream()
                        .map(decision -> entry(decision, shop.layout()))
                        .toList(),
                next);
    }

    private static DecisionEntry entry(Decision decision, Layout layout) {
        List<DecisionOption> options = new ArrayList<>();
        for (Decision.Option option : decision.options()) {
            boolean waits = option.operation() == Policy.WAIT;
            Decision.Replan replan = option instanceof Decision.Replan moved ? moved : null;
            Bounds bounds = replan == null ? null : replan.bounds();
            options.add(new DecisionOption(
                    waits ? null : layout.job(layout.jobOf(option.operation())).name(),
                    waits ? null : layout.step(option.operation()),
                    replan != null && replan.movesPredecessors(),
                    replan != null && replan.movesSuccessors(),
                    bounds == null ? null : bounds.bestCase(),
                    bounds == null ? null : bounds.worstCase(),
                    option instanceof Decision.Forecast forecast ? DecisionForecast.of(forecast) : null,
                    options.size() == decision.chosen()));
        }
        return new DecisionEntry(decision.time(), layout.machineName(decision.machine()), options);
    }
}
