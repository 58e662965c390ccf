package org.shoplab.engine.policy;

import org.shoplab.engine.plan.Bound;
import org.shoplab.engine.plan.BranchAndBound;
import org.shoplab.engine.plan.PlanCount;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.ShopModel;

/** The plan with the least value of a bound. */
record ExactPlan(Bound bound) implements Preparation {
    @Override
    public String key() {
        return "exact/" + bound;
    }

    @Override
    public double[] carryOut(ShopModel model, StopSignal stop) {
        return BranchAndBound.solve(model, bound, stop).toNumbers();
    }

    @Override
    public double seconds(Shop shop) {
        return Math.sqrt(PlanCount.of(new Layout(shop))) / 1e4;
    }

    @Override
    public void checkFits(Layout layout) {
        BranchAndBound.checkFits(layout);
    }
}
