package org.shoplab.engine.plan;

/** Judges plans by their weighted tardiness when every duration is its mean. */
public final class BestCaseJudge implements PlanJudge {
    private double toBeat;

    @Override
    public void hold(Network current) {
        toBeat = current.bestCase() - LEAST_GAIN;
    }

    @Override
    public boolean accepts(Network alternative) {
        boolean wins = alternative.bestCase() < toBeat;
        if (wins) {
            hold(alternative);
        }
        return wins;
    }
}
