package org.shoplab.engine.rollout;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.shoplab.engine.simulation.StopSignal;

/**
 * Finds the best of a machine's options on common futures. After each lap it drops the options that trail the leader
 * clearly, so that most futures are spent on close calls.
 */
public final class OptionRace {
    private static final int FIRST_LAP = 16;

    /** The other objectives turn on a few bad futures, which a short lap may not hold. */
    private static final int FIRST_LAP_FOR_RISK = 64;

    /** In standard errors of the paired difference. */
    private static final double CLEAR_ERRORS = 2;

    private final Rollout rollout;
    private final Loss loss;
    private final int mostFutures;
    private final Gap gap = new Gap();

    // By option.
    private final double[][] tardiness;
    private final double[] totalLoss;
    private final int[] played;
    private final int[] beatenBy;

    private int count;

    public OptionRace(Rollout rollout, Loss loss, int mostFutures, int mostOptions) {
        this.rollout = rollout;
        this.loss = loss;
        this.mostFutures = mostFutures;
        tardiness = new double[mostOptions][0];
        totalLoss = new double[mostOptions];
        played = new int[mostOptions];
        beatenBy = new int[mostOptions];
    }

    /** The winner's position among the first so many options. A tie goes to the earlier one. */
    public int run(int[] options, int optionCount, StopSignal stop) {
        count = optionCount;
        Arrays.setAll(beatenBy, option -> option);
        Arrays.fill(totalLoss, 0);
        Arrays.fill(played, 0);
        int lap = loss.objective() == Loss.Objective.MEAN ? FIRST_LAP : FIRST_LAP_FOR_RISK;
        int leader = 0;
        for (int futures = 0, left = count; left > 1; left = dropTrailers(leader)) {
            futures = Math.min(mostFutures, futures + Math.max(lap, futures / 2));
            for (int option = 0; option < count; option++) {
                stop.throwIfRaised();
                if (isIn(option)) {
                    playUpTo(futures, option, options[option]);
                }
            }
            leader = leader();
        }
        return leader;
    }

    private void playUpTo(int futures, int option, int choice) {
        if (tardiness[option].length == 0) {
            tardiness[option] = new double[mostFutures];
        }
        for (int future = played[option]; future < futures; future++) {
            tardiness[option][future] = rollout.play(future, choice);
            totalLoss[option] += loss.of(tardiness[option][future]);
        }
        played[option] = futures;
    }

    private int leader() {
        int leader = -1;
        for (int option = 0; option < count; option++) {
            if (isIn(option) && (leader < 0 || totalLoss[option] < totalLoss[leader])) {
                leader = option;
            }
        }
        return leader;
    }

    /** Returns how many are still in. */
    private int dropTrailers(int leader) {
        int left = 1;
        for (int option = 0; option < count; option++) {
            if (isIn(option) && option != leader) {
                gap.clear();
                for (int future = 0; future < played[option]; future++) {
                    gap.add(loss.of(tardiness[option][future]) - loss.of(tardiness[leader][future]));
                }
                if (played[option] == mostFutures || gap.atLeast(CLEAR_ERRORS) >= 0) {
                    beatenBy[option] = leader;
                } else {
                    left++;
                }
            }
        }
        return left;
    }

    private boolean isIn(int option) {
        return beatenBy[option] == option;
    }

    /** How many futures the option was tried on in the last race. */
    public int futures(int option) {
        return played[option];
    }

    /** The mean of a function of the tardiness. A dropped option's is its rival's, plus their difference on the futures that both met. */
    public double estimate(int option, DoubleUnaryOperator value) {
        double own = mean(option, played[option], value);
        int rival = beatenBy[option];
        return isIn(option) ? own : estimate(rival, value) + own - mean(rival, played[option], value);
    }

    private double mean(int option, int futures, DoubleUnaryOperator value) {
        return Arrays.stream(tardiness[option], 0, futures).map(value).sum() / futures;
    }
}
