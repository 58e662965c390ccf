package org.shoplab.engine.rollout;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.Dice;

/**
 * Improves a base policy for what is left to do. It changes some priorities at random, and keeps a change that wins on
 * common futures. Most changes lose or do nothing, and are dropped after the first lap.
 */
public final class PrioritySearch {
    private static final int LAP = 8;
    private static final int MOST_FUTURES = 128;

    // A change must lead by ever more standard errors, up to the first figure at the end. By the second, it wins at
    // once.
    private static final double FINAL_LEAD = 1;
    private static final double CLEAR_LEAD = 3;
    private static final int LEAST_FUTURES_TO_WIN = 3 * LAP;

    private static final double CHANCE_TO_CHANGE_THE_WEIGHTS = 0.02;
    private static final double CHANCE_TO_CHANGE_URGENCY = 0.3;
    private static final double CHANCE_TO_TAKE_EARLIER_OPERATIONS = 0.3;
    private static final double CHANCE_TO_TAKE_LATER_OPERATIONS = 0.4;

    private final Situation situation;
    private final Layout layout;
    private final Rollout rollout;
    private final Loss loss;
    private final Priorities base;
    private final Priorities trial;
    private final double step;
    private final Gap gap = new Gap();
    private final int[] unstarted;

    // By future, and NaN where it has not been played.
    private final double[] baseLoss;
    private final double[] trialLoss;

    private int unstartedCount;

    /** It changes the base in place. */
    public PrioritySearch(Situation situation, Priorities base, Loss loss) {
        this.situation = situation;
        this.base = base;
        this.loss = loss;
        layout = situation.model().layout();
        trial = base.copy();
        rollout = new Rollout(situation, base);
        step = 2 * situation.model().typicalTime();
        unstarted = new int[layout.operationCount()];
        baseLoss = new double[situation.futureCount()];
        trialLoss = new double[baseLoss.length];
    }

    public void improve(int trials, Dice dice, StopSignal stop) {
        findUnstarted();
        Arrays.fill(baseLoss, Double.NaN);
        int first = dice.below(situation.likelyFutureCount());
        for (int tried = 0; tried < trials && unstartedCount > 1; tried++) {
            trial.copyFrom(base);
            vary(dice);
            // Each trial begins one future later, so that the priorities do not come to fit a few.
            if (wins(first + tried, stop)) {
                base.copyFrom(trial);
                System.arraycopy(trialLoss, 0, baseLoss, 0, baseLoss.length);
            }
        }
    }

    private void findUnstarted() {
        unstartedCount = 0;
        for (int job = 0; job < layout.jobCount(); job++) {
            for (int operation = situation.firstUnstarted(job); operation <= situation.last[job]; operation++) {
                unstarted[unstartedCount++] = operation;
            }
        }
    }

    /** Mostly it shifts a stretch of one job. */
    private void vary(Dice dice) {
        if (dice.chance(CHANCE_TO_CHANGE_THE_WEIGHTS)) {
            trial.impatience *= FastMath.exp(0.3 * dice.normal());
            trial.slackWeight *= FastMath.exp(0.3 * dice.normal());
            return;
        }
        int operation = unstarted[dice.below(unstartedCount)];
        int job = layout.jobOf(operation);
        int first = dice.chance(CHANCE_TO_TAKE_EARLIER_OPERATIONS) ? layout.firstOperation(job) : operation;
        int last = dice.chance(CHANCE_TO_TAKE_LATER_OPERATIONS)
                ? layout.lastOperation(job)
                : Math.min(layout.lastOperation(job), operation + dice.below(3));
        double shift = step * dice.longTailed();
        double[] values = dice.chance(CHANCE_TO_CHANGE_URGENCY) ? trial.urgentFrom : trial.rank;
        for (int shifted = first; shifted <= last; shifted++) {
            values[shifted] += shift;
        }
    }

    private boolean wins(int firstFuture, StopSignal stop) {
        int likely = situation.likelyFutureCount();
        int most = Math.min(MOST_FUTURES, likely);
        gap.clear();
        Arrays.fill(trialLoss, Double.NaN);
        for (int played = 1; played <= most; played++) {
            stop.throwIfRaised();
            gap.add(gainIn((firstFuture + played) % likely));
            if (played % LAP == 0 && gap.atLeast(FINAL_LEAD * played / most) <= 0) {
                return false;
            }
            if (played % LAP == 0 && played >= LEAST_FUTURES_TO_WIN && gap.atLeast(CLEAR_LEAD) > 0) {
                return true;
            }
        }
        return gap.atLeast(FINAL_LEAD) > 0;
    }

    private double gainIn(int future) {
        if (Double.isNaN(baseLoss[future])) {
            baseLoss[future] = lossOf(base, future);
        }
        trialLoss[future] = lossOf(trial, future);
        return baseLoss[future] - trialLoss[future];
    }

    private double lossOf(Priorities priorities, int future) {
        rollout.use(priorities);
        return loss.of(rollout.play(future, Rollout.AS_BASE));
    }
}
