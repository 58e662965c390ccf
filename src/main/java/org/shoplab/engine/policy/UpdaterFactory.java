package org.shoplab.engine.policy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.plan.Alternatives;
import org.shoplab.engine.plan.BestCaseJudge;
import org.shoplab.engine.plan.Bound;
import org.shoplab.engine.plan.WorstCaseJudge;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.ShopModel;

/** The parameters of {@code bc} and {@code wc}, and the policy that follows from them. */
record UpdaterFactory(Bound bound) implements PolicyKind.Factory {
    private static final Parameter REACH = Parameter.number(
            "c",
            "Reach (c)",
            "How far past the planned operation's end to look for replacements, in its standard deviations.",
            2,
            Range.NOT_NEGATIVE);
    private static final Parameter SUCCESSORS = Parameter.choice(
            "successors",
            "Move successors",
            "Whether to also try moving the replacement's later operations up.",
            Parameter.ON,
            Parameter.OFF);
    private static final Parameter REVIEW = Parameter.choice(
            "review",
            "Review",
            "Which machines to review: those just freed, or every idle one at each event.",
            "freed",
            "idle");
    private static final Parameter PREDECESSORS = Parameter.choice(
            "predecessors",
            "Move predecessors",
            "Whether to also try moving the replacement's earlier operations up.",
            Parameter.OFF,
            Parameter.ON);
    private static final Parameter CANDIDATES = Parameter.choice(
            "candidates",
            "Candidates",
            "Whether to weigh all replacements, or only the one that ATC favours, which is faster.",
            "all",
            "one");
    static final List<Parameter> PARAMETERS = Stream.concat(
                    Stream.of(REACH, SUCCESSORS, REVIEW, PREDECESSORS, CANDIDATES, Horizon.PARAMETER),
                    StartingPlan.PARAMETERS.stream())
            .toList();

    @Override
    public Policy create(PolicySpec spec, PolicyContext context, StopSignal stop) {
        ShopModel model = context.model();
        return new PlanUpdater(
                model,
                StartingPlan.of(spec, context, stop),
                new PlanUpdater.Settings(
                        new Alternatives.Scope(spec.number(REACH), spec.isOn(SUCCESSORS), spec.isOn(PREDECESSORS)),
                        spec.value(REVIEW).equals("idle"),
                        spec.value(CANDIDATES).equals("one"),
                        Horizon.of(spec, model.compiled())),
                bound == Bound.BEST_CASE ? new BestCaseJudge() : new WorstCaseJudge(model, stop),
                stop);
    }

    @Override
    public Optional<Preparation> preparation(PolicySpec spec) {
        return StartingPlan.preparation(spec, bound);
    }
}
