package org.shoplab.engine.policy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shoplab.engine.plan.Bound;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.StopSignal;

/** The parameters of {@code plan}, and the policy that follows from them. */
final class FixedPlanFactory implements PolicyKind.Factory {
    static final List<Parameter> PARAMETERS = Stream.concat(
                    StartingPlan.PARAMETERS.stream(), Stream.of(StartingPlan.BOUND))
            .toList();

    @Override
    public Policy create(PolicySpec spec, PolicyContext context, StopSignal stop) {
        return new PlanFollower(context.model(), StartingPlan.of(spec, context, stop));
    }

    @Override
    public Optional<Preparation> preparation(PolicySpec spec) {
        return StartingPlan.preparation(
                spec, spec.value(StartingPlan.BOUND).equals("best") ? Bound.BEST_CASE : Bound.WORST_CASE);
    }
}
