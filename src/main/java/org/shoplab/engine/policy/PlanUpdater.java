package org.shoplab.engine.policy;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.plan.Alternatives;
import org.shoplab.engine.plan.Bounds;
import org.shoplab.engine.plan.Network;
import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.plan.PlanScorer;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * The heuristic of Maddox and Birge (1996). It follows a plan, and when a machine falls free it weighs other
 * operations for that machine's next place.
 */
final class PlanUpdater implements ExplainingPolicy {
    /** The parameters that apply during a replication. */
    record Settings(Alternatives.Scope scope, boolean reviewsAllIdle, boolean picksOneCandidate) {}

    private final Layout layout;
    private final boolean reviewsAllIdle;
    private final PlanScorer scorer;
    private final StopSignal stop;
    private final Plan initial;
    private final Plan plan;
    private final Plan best;
    private final PlanFollower follower;
    private final Alternatives alternatives;
    private final @Nullable CandidatePicker picker;
    private final Network current;
    private final Network alternative;
    private @Nullable DecisionListener listener;

    // Reviews within one event share the current plan's network and score until one of them changes the plan.
    private boolean isLoaded;
    private boolean isScored;
    private double currentScore;

    PlanUpdater(ShopModel model, Plan initial, Settings settings, PlanScorer scorer, StopSignal stop) {
        this.initial = initial;
        this.scorer = scorer;
        this.stop = stop;
        layout = model.layout();
        reviewsAllIdle = settings.reviewsAllIdle();

        plan = initial.copy();
        best = initial.copy();
        follower = new PlanFollower(plan);
        alternatives = new Alternatives(model, plan, settings.scope());
        picker = settings.picksOneCandidate() ? new CandidatePicker(model) : null;
        current = new Network(model);
        alternative = new Network(model);
    }

    @Override
    public void explainTo(DecisionListener newListener) {
        listener = newListener;
    }

    @Override
    public void reset() {
        plan.copyFrom(initial);
        scorer.reset();
    }

    @Override
    public void review(Floor floor) {
        isLoaded = false;
        for (int machine = 0; machine < layout.machineCount(); machine++) {
            if (reviewsAllIdle ? floor.isIdle(machine) && floor.now() > 0 : floor.wasJustFreed(machine)) {
                reviewMachine(floor, machine);
            }
        }
    }

    @Override
    public int choose(Floor floor, int machine) {
        return follower.choose(floor, machine);
    }

    private void reviewMachine(Floor floor, int machine) {
        int planned = plan.nextOn(machine, floor);
        if (planned == NONE) {
            return;
        }
        if (!isLoaded) {
            isLoaded = current.load(plan, floor);
            isScored = false;
        }
        if (!alternatives.find(planned, current, floor)) {
            return;
        }
        if (picker != null) {
            alternatives.keepOnly(picker.pick(alternatives, current, floor.now()));
        }
        int chosen = chooseAmongAlternatives(floor);
        if (listener != null) {
            listener.decided(chosen > 0, () -> describe(floor, machine, chosen));
        }
        if (chosen > 0) {
            plan.copyFrom(best);
            isLoaded = false;
        }
    }

    /** Returns the winner's position from 1 and leaves it in {@link #best}, or 0 if the current plan stays. */
    private int chooseAmongAlternatives(Floor floor) {
        int chosen = 0;
        double bestScore = 0;
        for (int position = 1; alternatives.next(floor); position++) {
            stop.throwIfRaised();
            if (alternative.load(alternatives.plan(), floor)) {
                double toBeat = scorer.toBeat(chosen == 0 ? currentScore() : bestScore);
                double score = scorer.scoreAlternative(alternative, current, toBeat);
                if (score < toBeat) {
                    chosen = position;
                    bestScore = score;
                    best.copyFrom(alternatives.plan());
                }
            }
        }
        return chosen;
    }

    private double currentScore() {
        if (!isScored) {
            currentScore = scorer.scoreCurrent(current);
            isScored = true;
        }
        return currentScore;
    }

    /** Values every option afresh and in full, since the scorer drops a loser before its value is known. */
    private Decision describe(Floor floor, int machine, int chosen) {
        List<Decision.Option> options = new ArrayList<>();
        options.add(new Decision.Replan(plan.nextOn(machine, floor), false, false, Bounds.of(current, stop)));
        alternatives.rewind();
        while (alternatives.next(floor)) {
            Bounds bounds = alternative.load(alternatives.plan(), floor) ? Bounds.of(alternative, stop) : null;
            options.add(new Decision.Replan(
                    alternatives.replacement(),
                    alternatives.movesPredecessors(),
                    alternatives.movesSuccessors(),
                    bounds));
        }
        return new Decision(floor.now(), machine, List.copyOf(options), chosen);
    }
}
