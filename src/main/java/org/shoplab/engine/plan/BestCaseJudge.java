package org.shoplab.engine.plan;

/** Judges plans by their weighted tardiness when every duration is its mean. */
public final class BestCaseJudge implements PlanJudge {
    private double toBeat;

    @Override
    public void hold(PlanGraph current) {
        toBeat = current.bestCase() - LEAST_GAIN;
    }

    @Override
    public boolean accepts(PlanGraph alternative) {
        boolean wins = alternative.bestCase() < toBeat;
        if (wins) {
            hold(alternative);
        }
        return wins;
    }
}
