package org.shoplab.engine.policy;

import java.util.List;
import java.util.Optional;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.rules.ApparentTardinessCost;
import org.shoplab.engine.rules.ApparentTardinessCost.Tuning;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.StopSignal;

/** The parameters of {@code atc}, and the policy that follows from them. */
final class AtcFactory implements PolicyKind.Factory {
    private static final Parameter TUNED =
            Parameter.flag("tuned", "Tuned", "Picks k and b for each cell, on training replications of its own.");
    private static final Parameter LOOK_AHEAD = Parameter.number(
                    "k",
                    "Look-ahead (k)",
                    "How early a job starts to count as urgent, in average operation times.",
                    Tuning.USUAL.lookAhead(),
                    Range.POSITIVE)
            .onlyWith(TUNED, Parameter.OFF);
    private static final Parameter WAITING = Parameter.number(
                    "b",
                    "Expected waiting (b)",
                    "The queueing expected at each later operation, as a multiple of its time.",
                    Tuning.USUAL.waiting(),
                    Range.NOT_NEGATIVE)
            .onlyWith(TUNED, Parameter.OFF);
    private static final Parameter SAMPLES = Parameter.count(
                    "samples",
                    "Training replications",
                    "How many replications the best pairs of k and b are compared on.",
                    Integer.toString(AtcTuning.USUAL_SAMPLES),
                    new Range(1, 100_000))
            .onlyWith(TUNED, Parameter.ON);
    static final List<Parameter> PARAMETERS = List.of(TUNED, LOOK_AHEAD, WAITING, SAMPLES);

    @Override
    public Policy create(PolicySpec spec, PolicyContext context, StopSignal stop) {
        return new ApparentTardinessCost(
                context.model(),
                preparation(spec)
                        .map(tuning -> AtcTuning.read(context.obtain(tuning, stop)))
                        .orElseGet(() -> new Tuning(spec.number(LOOK_AHEAD), spec.number(WAITING))));
    }

    @Override
    public Optional<Preparation> preparation(PolicySpec spec) {
        return spec.isOn(TUNED) ? Optional.of(new AtcTuning(spec.count(SAMPLES))) : Optional.empty();
    }
}
