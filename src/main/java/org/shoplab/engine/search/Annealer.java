package org.shoplab.engine.search;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.Dice;
import org.shoplab.engine.uncertainty.ShopModel;

/** Improves one candidate by simulated annealing. Most moves end a wait on the critical path of a late job. */
final class Annealer {
    /** In the tardiness that an average operation's time costs a job of average weight. */
    private static final double LAST_TEMPERATURE = 0.2;

    private static final double CHANCE_OF_CRITICAL_MOVE = 0.8;
    private static final double CHANCE_TO_PASS_ANOTHER = 0.3;
    private static final double CHANCE_TO_TAKE_EARLIER_OPERATIONS = 0.5;
    private static final double CHANCE_TO_TAKE_LATER_OPERATIONS = 0.6;
    private static final int DRAWS_FOR_A_LATE_JOB = 6;

    /** Keys lie this far from an operation's start to its latest start, so that a job with slack gives way. */
    private static final double SHARE_OF_SLACK = 0.7;

    private final ShopModel model;
    private final Layout layout;
    private final @Nullable SampledDays days;
    private final Dice dice;
    private final StopSignal stop;
    private final GapFiller filler;
    private final double typicalTime;
    private final double typicalCost;
    private final int[] machinePredecessor;
    private final int[] machineSuccessor;
    private final int[] waiting;
    private final double[] latestStart;
    private Candidate current;
    private Candidate trial;

    /** Without samples, it judges by mean durations. */
    Annealer(ShopModel model, @Nullable SampledDays days, Dice dice, StopSignal stop) {
        this.model = model;
        this.days = days;
        this.dice = dice;
        this.stop = stop;
        layout = model.layout();
        filler = new GapFiller(model);
        typicalTime = model.typicalTime();
        typicalCost = typicalTime * model.typicalWeight();
        int operations = layout.operationCount();
        machinePredecessor = new int[operations];
        machineSuccessor = new int[layout.machineCount()];
        waiting = new int[operations];
        latestStart = new double[operations];
        current = new Candidate(operations);
        trial = new Candidate(operations);
    }

    /** Takes a candidate of which only the keys are set, and turns it into the best that it meets. */
    void improve(Candidate candidate, int moves, double firstTemperature) {
        trial.copyKeys(candidate);
        judgeTrial(Double.POSITIVE_INFINITY);
        adoptTrial();
        candidate.copyFrom(current);
        double temperature = firstTemperature * typicalCost;
        double cooling = FastMath.pow(LAST_TEMPERATURE / firstTemperature, 1.0 / Math.max(1, moves));
        for (int move = 0; move < moves && candidate.cost > 0; move++, temperature *= cooling) {
            stop.throwIfRaised();
            trial.copyKeys(current);
            vary();
            if (judgeTrial(current.cost - temperature * FastMath.log(dice.uniform()))) {
                adoptTrial();
                if (current.cost < candidate.cost) {
                    candidate.copyFrom(current);
                }
            }
        }
    }

    /** Whether its cost is within the limit. Mean durations flatter a plan, so one that fails on them needs no samples. */
    private boolean judgeTrial(double limit) {
        trial.sortByKey();
        trial.cost = filler.fill(trial, limit);
        if (trial.cost > limit) {
            return false;
        }
        trial.sortByTimetable(model);
        if (days != null) {
            trial.cost = days.judge(trial);
        }
        return trial.cost <= limit;
    }

    /** Walks back through the timetable, to link each machine's operations and to set the keys afresh. */
    private void adoptTrial() {
        Candidate former = current;
        current = trial;
        trial = former;
        Arrays.fill(machineSuccessor, NONE);
        for (int position = current.order.length - 1; position >= 0; position--) {
            int operation = current.order[position];
            int job = layout.jobOf(operation);
            int follower = machineSuccessor[current.machine[operation]];
            double latestEnd = operation == layout.lastOperation(job)
                    ? Math.max(model.due(job), end(operation))
                    : latestStart[operation + 1];
            if (follower != NONE) {
                machinePredecessor[follower] = operation;
                latestEnd = Math.min(latestEnd, latestStart[follower]);
            }
            machinePredecessor[operation] = NONE;
            machineSuccessor[current.machine[operation]] = operation;
            latestStart[operation] = latestEnd - model.mean(operation);
            current.key[operation] =
                    (1 - SHARE_OF_SLACK) * current.start[operation] + SHARE_OF_SLACK * latestStart[operation];
        }
        current.sortByKey();
    }

    private void vary() {
        int delayed = dice.chance(CHANCE_OF_CRITICAL_MOVE) ? criticalWait() : NONE;
        if (delayed == NONE) {
            shift(dice.below(layout.operationCount()), 2 * typicalTime * dice.longTailed());
            return;
        }
        int ahead = machinePredecessor[delayed];
        while (machinePredecessor[ahead] != NONE && dice.chance(CHANCE_TO_PASS_ANOTHER)) {
            ahead = machinePredecessor[ahead];
        }
        double justPast = current.key[delayed] - current.key[ahead] + typicalTime / 1000;
        if (dice.chance(0.5)) {
            shift(ahead, justPast);
        } else {
            shift(delayed, -justPast);
        }
    }

    /** An operation that waits for its machine on the way to a late job, or {@link Layout#NONE}. */
    private int criticalWait() {
        int job = dice.below(layout.jobCount());
        for (int draws = 1; draws < DRAWS_FOR_A_LATE_JOB && end(layout.lastOperation(job)) <= model.due(job); draws++) {
            job = dice.below(layout.jobCount());
        }
        int count = 0;
        for (int operation = layout.lastOperation(job); operation != NONE; ) {
            boolean isFirst = layout.step(operation) == 1;
            double ready = isFirst ? model.release(layout.jobOf(operation)) : end(operation - 1);
            if (machinePredecessor[operation] != NONE && current.start[operation] > ready) {
                waiting[count++] = operation;
                operation = machinePredecessor[operation];
            } else {
                operation = isFirst ? NONE : operation - 1;
            }
        }
        return count == 0 ? NONE : waiting[dice.below(count)];
    }

    /** Moves the operation's key, often with those before or after it in its job, and pushes along any that it would pass. */
    private void shift(int operation, double time) {
        int first = layout.firstOperation(layout.jobOf(operation));
        int last = layout.lastOperation(layout.jobOf(operation));
        int from = dice.chance(CHANCE_TO_TAKE_EARLIER_OPERATIONS) ? first : operation;
        int to = dice.chance(CHANCE_TO_TAKE_LATER_OPERATIONS) ? last : operation;
        double[] key = trial.key;
        for (int shifted = from; shifted <= to; shifted++) {
            key[shifted] += time;
        }
        for (int earlier = from - 1; earlier >= first; earlier--) {
            key[earlier] = Math.min(key[earlier], key[earlier + 1]);
        }
        for (int later = to + 1; later <= last; later++) {
            key[later] = Math.max(key[later], key[later - 1]);
        }
    }

    private double end(int operation) {
        return current.start[operation] + model.mean(operation);
    }
}
