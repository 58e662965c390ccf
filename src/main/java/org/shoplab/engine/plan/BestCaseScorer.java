package org.shoplab.engine.plan;

/** Scores a plan by its weighted tardiness when every duration is its mean. */
public final class BestCaseScorer implements PlanScorer {
    @Override
    public double scoreCurrent(Network current) {
        return current.bestCase();
    }

    @Override
    public double scoreAlternative(Network alternative, Network current, double toBeat) {
        return alternative.bestCase();
    }

    @Override
    public double toBeat(double best) {
        return best - LEAST_GAIN;
    }
}
