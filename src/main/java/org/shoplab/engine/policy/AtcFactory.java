package org.shoplab.engine.policy;

import java.util.List;
import java.util.Optional;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.rules.ApparentTardinessCost;
import org.shoplab.engine.rules.ApparentTardinessCost.Tuning;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.StopSignal;

/** The parameters of {@code atc} and {@code atcs}, and the policies that follow from them. */
final class AtcFactory implements PolicyKind.Factory {
    private static final Parameter TUNED = Parameter.flag(
            "tuned",
            "Tuned",
            "Picks k and b for each cell, and how to weigh any set-ups, on training replications of its own.");
    private static final Parameter LOOK_AHEAD = Parameter.number(
            "k",
            "Look-ahead (k)",
            "How early a job starts to count as urgent, in average operation times.",
            Tuning.USUAL.lookAhead(),
            Range.POSITIVE);
    private static final Parameter WAITING = Parameter.number(
            "b",
            "Expected waiting (b)",
            "The queueing expected at each later operation, as a multiple of its time.",
            Tuning.USUAL.waiting(),
            Range.NOT_NEGATIVE);

    private static final Parameter SETUP_SCALE = Parameter.number(
            "k2",
            "Set-up scale (k2)",
            "How long a set-up must be to count much, in average set-ups. The lower, the more set-ups are shunned.",
            1,
            Range.POSITIVE);
    private static final Parameter SAMPLES = Parameter.count(
                    "samples",
                    "Training replications",
                    "How many replications the best pairs of k and b are compared on.",
                    Integer.toString(AtcTuning.USUAL_SAMPLES),
                    new Range(1, 100_000))
            .onlyWith(TUNED, Parameter.ON);
    static final List<Parameter> PARAMETERS =
            List.of(TUNED, LOOK_AHEAD.onlyWith(TUNED, Parameter.OFF), WAITING.onlyWith(TUNED, Parameter.OFF), SAMPLES);

    static final List<Parameter> WITH_SETUPS = List.of(LOOK_AHEAD, WAITING, SETUP_SCALE);

    static Policy withSetups(PolicySpec spec, PolicyContext context, StopSignal stop) {
        return new ApparentTardinessCost(
                context.model(), new Tuning(spec.number(LOOK_AHEAD), spec.number(WAITING), spec.number(SETUP_SCALE)));
    }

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
