package org.shoplab.engine.policy;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.rollout.Loss;
import org.shoplab.engine.rollout.Priorities;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.StopSignal;

/** The parameters of {@code lookahead}, and the policy that follows from them. */
final class LookaheadFactory implements PolicyKind.Factory {
    private static final int USUAL_FUTURES = 128;
    private static final int USUAL_TRIALS = 4;

    private static final Parameter OBJECTIVE = Parameter.choice(
            "objective",
            "Objective",
            "What to keep low: the mean weighted tardiness, that of the worst days, or the chance of exceeding a threshold.",
            "mean",
            "tail",
            "exceed");
    private static final Parameter THRESHOLD = Parameter.number(
                    "threshold",
                    "Threshold",
                    "The weighted tardiness that should not be exceeded.",
                    0,
                    Range.NOT_NEGATIVE)
            .onlyWith(OBJECTIVE, "exceed");
    private static final Parameter FUTURES = Parameter.count(
            "futures",
            "Futures",
            "How many sampled futures a close choice is tried on.",
            Integer.toString(USUAL_FUTURES),
            new Range(1, Lookahead.MOST_FUTURES));
    /** The other objectives turn on the whole replication's tardiness, which a horizon hides. */
    private static final Parameter HORIZON = Horizon.PARAMETER.onlyWith(OBJECTIVE, "mean");

    // Changes to the base policy outlast a horizon, and those that look good within one do harm beyond it.
    private static final Parameter TRIALS = Parameter.count(
                    "trials",
                    "Trials",
                    "How many changes to its base policy it tries for each operation that starts.",
                    Integer.toString(USUAL_TRIALS),
                    new Range(0, 10_000))
            .onlyWith(HORIZON, Parameter.ALL);
    private static final Parameter TRAINING = Parameter.count(
                    "training",
                    "Training",
                    "How many such changes it tries beforehand, once for each cell.",
                    "20000",
                    new Range(0, 1e7))
            .onlyWith(HORIZON, Parameter.ALL);
    static final List<Parameter> PARAMETERS = List.of(OBJECTIVE, THRESHOLD, FUTURES, HORIZON, TRIALS, TRAINING);

    @Override
    public Policy create(PolicySpec spec, PolicyContext context, StopSignal stop) {
        return new Lookahead(
                context.model(),
                Priorities.of(context.obtain(base(spec), stop)),
                new Lookahead.Settings(
                        Loss.Objective.valueOf(spec.value(OBJECTIVE).toUpperCase(Locale.ROOT)),
                        spec.number(THRESHOLD),
                        spec.count(FUTURES),
                        changes(spec, TRIALS),
                        Horizon.givenIn(spec)),
                stop);
    }

    @Override
    public Optional<Preparation> preparation(PolicySpec spec) {
        return Optional.of(base(spec));
    }

    private static TrainedBase base(PolicySpec spec) {
        return new TrainedBase(changes(spec, TRAINING));
    }

    private static int changes(PolicySpec spec, Parameter count) {
        return count.appliesWith(spec.given()) ? spec.count(count) : 0;
    }

    @Override
    public double relativeEffort(PolicySpec spec) {
        return (spec.number(FUTURES) / USUAL_FUTURES + (double) changes(spec, TRIALS) / USUAL_TRIALS) / 2;
    }
}
