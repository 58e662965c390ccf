package org.shoplab.engine.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.shoplab.engine.policy.Decision;
import org.shoplab.engine.policy.DecisionListener;
import org.shoplab.engine.policy.ExplainingPolicy;
import org.shoplab.engine.policy.PolicyContext;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.simulation.Simulator;
import org.shoplab.engine.simulation.Starter;
import org.shoplab.engine.simulation.StopSignal;

/**
 * Why a policy chose as it did in a stored replication. Reasons are not stored: the policy is asked again, and its
 * answer counts only if it makes the stored choices.
 *
 * @param decisions those that were asked for
 * @param reviews how many decisions there were in all
 * @param changes how many of them changed the plan, or overruled a base policy
 */
public record Explanation(Outcome outcome, List<Decision> decisions, int reviews, int changes) {
    /** How far the second asking got. */
    public enum Outcome {
        COMPLETE,
        /** It was stopped, and agreed as far as it went. */
        PARTIAL,
        /** The policy no longer makes the stored choices, so its reasons would mislead. */
        DISAGREES
    }

    /** Which decisions to describe: a page of all of them, or of the changes. */
    public record Selection(boolean changesOnly, int skip, int limit) {}

    public static Explanation of(
            PolicySpec spec,
            PolicyContext context,
            Schedule stored,
            double[] durations,
            Selection selection,
            StopSignal stop) {
        Listener listener = new Listener(selection);
        Policy policy = spec.create(context, stop);
        if (policy instanceof ExplainingPolicy explaining) {
            explaining.explainTo(listener);
        }
        Witness witness = new Witness(policy, stored);
        Outcome outcome = Outcome.COMPLETE;
        try {
            new Simulator(stored.model(), stop).run(witness, durations);
        } catch (CancellationException stopped) {
            outcome = Outcome.PARTIAL;
        }
        return witness.disagrees
                ? new Explanation(Outcome.DISAGREES, List.of(), 0, 0)
                : new Explanation(outcome, List.copyOf(listener.decisions), listener.reviews, listener.changes);
    }

    private static final class Listener implements DecisionListener {
        private final Selection selection;
        private final List<Decision> decisions = new ArrayList<>();
        private int reviews;
        private int changes;

        Listener(Selection selection) {
            this.selection = selection;
        }

        @Override
        public void decided(boolean changedCourse, Supplier<Decision> details) {
            int position = selection.changesOnly() ? changes : reviews;
            boolean counts = changedCourse || !selection.changesOnly();
            if (counts && position >= selection.skip() && decisions.size() < selection.limit()) {
                decisions.add(details.get());
            }
            reviews++;
            changes += changedCourse ? 1 : 0;
        }
    }

    /** Holds each of a policy's choices against the stored schedule. */
    private static final class Witness implements Policy {
        private final Policy policy;
        private final Schedule stored;
        private int started;
        private boolean disagrees;

        Witness(Policy policy, Schedule stored) {
            this.policy = policy;
            this.stored = stored;
        }

        @Override
        public void reset() {
            policy.reset();
        }

        @Override
        public void makeStarts(Floor floor, Starter starter) {
            policy.makeStarts(floor, (machine, load) -> {
                for (int position = 0; position < load.count(); position++) {
                    int operation = floor.model().layout().operationOf(load.member(position));
                    expect(isDue(floor)
                            && stored.startedAt(started++) == operation
                            && stored.machine(operation) == machine);
                }
                starter.start(machine, load);
            });
            expect(!isDue(floor));
        }

        private boolean isDue(Floor floor) {
            return started < stored.choiceCount() && stored.event(stored.startedAt(started)) == floor.event();
        }

        private void expect(boolean agrees) {
            if (!agrees) {
                disagrees = true;
                throw new CancellationException("The policy departs from the stored schedule.");
            }
        }
    }
}
