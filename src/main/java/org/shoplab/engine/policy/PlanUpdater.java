package org.shoplab.engine.policy;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.plan.Alternatives;
import org.shoplab.engine.plan.Bounds;
import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.plan.PlanGraph;
import org.shoplab.engine.plan.PlanJudge;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.Starter;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * The heuristic of Maddox and Birge (1996). It follows a plan, and when a machine falls free it weighs other
 * operations for that machine's next place.
 */
final class PlanUpdater implements ExplainingPolicy {
    /** The parameters that apply during a replication. */
    record Settings(Alternatives.Scope scope, boolean reviewsAllIdle, boolean picksOneCandidate, int horizon) {}

    private final Layout layout;
    private final boolean reviewsAllIdle;
    private final int horizon;
    private final PlanJudge judge;
    private final StopSignal stop;
    private final Plan initial;
    private final Plan plan;
    private final PlanFollower follower;
    private final Alternatives alternatives;
    private final @Nullable CandidatePicker picker;
    private final PlanGraph current;
    private final PlanGraph alternative;
    private @Nullable DecisionListener listener;

    // Reviews within one event share the current plan's network and value until one of them changes the plan.
    private boolean isLoaded;
    private boolean isHeld;

    PlanUpdater(ShopModel model, Plan initial, Settings settings, PlanJudge judge, StopSignal stop) {
        this.initial = initial;
        this.judge = judge;
        horizon = settings.horizon();
        this.stop = stop;
        layout = model.layout();
        reviewsAllIdle = settings.reviewsAllIdle();

        plan = initial.copy();
        follower = new PlanFollower(model, plan);

        picker = settings.picksOneCandidate() ? new CandidatePicker(model) : null;
        current = PlanGraph.of(model);
        alternative = PlanGraph.of(model);
        alternatives = new Alternatives(plan, current, settings.scope());
    }

    @Override
    public void explainTo(DecisionListener newListener) {
        listener = newListener;
    }

    @Override
    public void reset() {
        alternatives.resetTo(initial);
        judge.reset();
    }

    @Override
    public void makeStarts(Floor floor, Starter starter) {
        isLoaded = false;
        for (int machine = 0; machine < layout.machineCount(); machine++) {
            if (reviewsAllIdle ? floor.machines().isFree(machine) && floor.now() > 0 : floor.wasJustFreed(machine)) {
                review(floor, machine);
            }
        }
        follower.makeStarts(floor, starter);
    }

    private void review(Floor floor, int machine) {
        if (!alternatives.mayExistFor(machine, floor)) {
            return;
        }
        if (!isLoaded) {
            current.load(plan, floor, horizon);
            isLoaded = true;
            isHeld = false;
        }
        if (!alternatives.find(machine, floor)) {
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
            alternatives.adopt(chosen, floor);
            isLoaded = false;
        }
    }

    /** Returns the winner's position from 1, or 0 if the current plan stays. */
    private int chooseAmongAlternatives(Floor floor) {
        int chosen = 0;
        for (int position = 1; alternatives.next(floor); position++) {
            stop.throwIfRaised();
            if (loadAlternative(floor) && alternativeWins()) {
                chosen = position;
            }
        }
        return chosen;
    }

    private boolean loadAlternative(Floor floor) {
        return alternative.loadLike(current, alternatives.plan(), floor);
    }

    /** The current plan is valued only once it has a rival without a cycle. */
    private boolean alternativeWins() {
        if (!isHeld) {
            judge.hold(current);
            isHeld = true;
        }
        return judge.accepts(alternative);
    }

    /** Values every option afresh and in full, since the judge stops as soon as it has a verdict. */
    private Decision describe(Floor floor, int machine, int chosen) {
        List<Decision.Option> options = new ArrayList<>();
        options.add(new Decision.Replan(plan.nextOn(machine, floor), false, false, Bounds.of(current, stop)));
        alternatives.rewind();
        while (alternatives.next(floor)) {
            Bounds bounds = loadAlternative(floor) ? Bounds.of(alternative, stop) : null;
            options.add(new Decision.Replan(
                    alternatives.replacement(),
                    alternatives.movesPredecessors(),
                    alternatives.movesSuccessors(),
                    bounds));
        }
        return new Decision(floor.now(), floor.clockNow(), machine, List.copyOf(options), chosen);
    }
}
