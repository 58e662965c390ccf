package org.shoplab.engine.policy;

import org.shoplab.engine.plan.Alternatives;
import org.shoplab.engine.plan.PlanGraph;
import org.shoplab.engine.rules.ApparentTardinessCost;
import org.shoplab.engine.rules.ApparentTardinessCost.Tuning;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Picks the one replacement that {@code candidates=one} weighs. It takes ATC's favourite, and since a candidate need not
 * be ready, counts the time that the machine would wait for it against it.
 */
final class CandidatePicker {
    private final ShopModel model;
    private final ApparentTardinessCost atc;

    CandidatePicker(ShopModel model) {
        this.model = model;
        atc = new ApparentTardinessCost(model, Tuning.USUAL);
    }

    int pick(Alternatives alternatives, PlanGraph network, double now) {
        int count = alternatives.candidateCount();
        double work = 0;
        for (int index = 0; index < count; index++) {
            work += model.mean(alternatives.candidate(index));
        }
        atc.compare(count, work);
        int best = alternatives.candidate(0);
        double highest = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < count; index++) {
            int candidate = alternatives.candidate(index);
            double wait = network.ready(candidate) - now;
            double priority = atc.priorityAt(now, candidate) - (work == 0 ? 0 : wait * count / work);
            if (priority > highest + Ties.TOLERANCE) {
                best = candidate;
                highest = priority;
            }
        }
        return best;
    }
}
