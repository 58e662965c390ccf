package org.shoplab.engine.policy;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.rollout.Loss;
import org.shoplab.engine.rollout.OptionRace;
import org.shoplab.engine.rollout.Priorities;
import org.shoplab.engine.rollout.PrioritySearch;
import org.shoplab.engine.rollout.Rollout;
import org.shoplab.engine.rollout.Situation;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.MachineByMachine;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.Dice;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * At each real choice, it tries every option on common sampled futures, finishes them under a base policy, and takes
 * the option that does best. In between it improves that base for the state that the shop is in.
 */
final class Lookahead extends MachineByMachine implements ExplainingPolicy {
    static final int MOST_FUTURES = 1024;

    /** The days that {@code objective=tail} cares about are those that the base policy would count among its worst tenth. */
    private static final double BAD_DAY_PERCENTILE = 90;

    /** The width of a risk objective's corner, in standard deviations of the base policy's tardiness. */
    private static final double CORNER_WIDTH = 0.5;

    /** Where the tardiness hardly varies, the width is this share of what an average operation's time costs. */
    private static final double LEAST_CORNER_WIDTH = 1e-3;

    /** A job is near if its steps on the way take less than this share of the first waiting operation. */
    private static final double NEAR = 0.25;

    /** The parameters that apply during a replication. */
    record Settings(Loss.Objective objective, double threshold, int futures, int trials, int horizon) {}

    private final ShopModel model;
    private final Layout layout;
    private final int trialsForAStart;
    private final int horizon;
    private final StopSignal stop;
    private final Priorities trained;
    private final Priorities base;
    private final Situation situation;
    private final Rollout rollout;
    private final Loss loss;
    private final OptionRace race;
    private final PrioritySearch search;
    private final int[] options;
    private @Nullable DecisionListener listener;

    private Dice dice = Dice.forSearch();
    private int trialsDue;

    /** The group that has chosen to wait in this event. Its other idle machines would choose the same. */
    private int waitingGroup = NONE;

    Lookahead(ShopModel model, Priorities trained, Settings settings, StopSignal stop) {
        this.model = model;
        this.trained = trained;
        this.stop = stop;
        layout = model.layout();
        trialsForAStart = settings.trials();
        horizon = settings.horizon();
        base = trained.copy();
        situation = new Situation(model, MOST_FUTURES);
        rollout = new Rollout(situation, base);
        loss = settings.objective() == Loss.Objective.MEAN ? Loss.MEAN : riskLoss(settings);
        options = new int[layout.jobCount() + 1];
        race = new OptionRace(rollout, loss, Math.min(settings.futures(), situation.futureCount()), options.length);
        search = new PrioritySearch(situation, base, loss);
    }

    private Loss riskLoss(Settings settings) {
        double[] tardiness = new double[situation.futureCount()];
        for (int future = 0; future < tardiness.length; future++) {
            stop.throwIfRaised();
            tardiness[future] = rollout.play(future, Rollout.AS_BASE);
        }
        return new Loss(
                settings.objective(),
                settings.objective() == Loss.Objective.TAIL
                        ? StatUtils.percentile(tardiness, BAD_DAY_PERCENTILE)
                        : settings.threshold(),
                Math.max(
                        LEAST_CORNER_WIDTH * model.typicalTime() * model.typicalWeight(),
                        CORNER_WIDTH * Math.sqrt(StatUtils.populationVariance(tardiness))));
    }

    @Override
    public void explainTo(DecisionListener newListener) {
        listener = newListener;
    }

    @Override
    public void reset() {
        situation.reset();
        base.copyFrom(trained);
        dice = Dice.forSearch();
        trialsDue = 0;
    }

    @Override
    protected void review(Floor floor) {
        situation.countFinished(floor);
        waitingGroup = NONE;
    }

    @Override
    protected int choose(Floor floor, int machine) {
        int group = layout.groupOfMachine(machine);
        if (group == waitingGroup) {
            return WAIT;
        }
        int first = floor.queueInFileOrder(group)[0];
        int coming = onTheirWay(floor, group, NEAR * model.mean(first));
        int choice = floor.queueLength(group) + coming <= floor.machines().freeIn(group)
                ? first
                : decide(floor, machine, coming > 0);
        if (choice == WAIT) {
            waitingGroup = group;
            return WAIT;
        }
        situation.started(choice, machine, floor.now());
        if (floor.now() > 0) {
            // At time 0 nothing is known that the training did not know.
            trialsDue += trialsForAStart;
        }
        return choice;
    }

    /**
     * The jobs that are near this group, counting those that a group with a later turn may be about to start. Waiting for
     * them cannot deadlock, since the last group to wait has one that is running or unreleased.
     */
    private int onTheirWay(Floor floor, int group, double reach) {
        int count = 0;
        for (int machine = 0; machine < layout.machineCount(); machine++) {
            int running = floor.machines().running(machine);
            count += running != NONE && reaches(layout.jobOf(running), running + 1, group, reach) ? 1 : 0;
        }
        for (int later = group + 1; later < layout.groupCount(); later++) {
            for (int position = 0;
                    floor.machines().freeIn(later) > 0 && position < floor.queueLength(later);
                    position++) {
                int queued = floor.queued(later, position);
                count += reaches(layout.jobOf(queued), queued + 1, group, reach) ? 1 : 0;
            }
        }
        for (int job = 0; job < layout.jobCount(); job++) {
            count += !floor.isReleased(job) && reaches(job, layout.firstOperation(job), group, reach) ? 1 : 0;
        }
        return count;
    }

    /** Whether the job, from this operation on, comes to the group after no more than so much work. */
    private boolean reaches(int job, int from, int group, double reach) {
        double work = 0;
        for (int operation = from; operation <= layout.lastOperation(job) && work <= reach; operation++) {
            if (layout.groupOf(operation) == group) {
                return true;
            }
            work += model.mean(operation);
        }
        return false;
    }

    private int decide(Floor floor, int machine, boolean mayWait) {
        int group = layout.groupOfMachine(machine);
        situation.observe(floor, group);
        rollout.narrowTo(horizon);
        search.improve(trialsDue, dice, stop);
        trialsDue = 0;
        int count = listOptions(floor, group, mayWait);
        int chosen = race.run(options, count, stop);
        if (listener != null && count > 1) {
            listener.decided(chosen > 0, () -> describe(floor.now(), machine, count, chosen));
        }
        return options[chosen];
    }

    /** The base policy's choice comes first, so that it wins a tie. */
    private int listOptions(Floor floor, int group, boolean mayWait) {
        options[0] = rollout.baseChoice();
        int count = 1;
        for (int queued : floor.queueInFileOrder(group)) {
            if (queued != options[0] && situation.reaches(queued)) {
                options[count++] = queued;
            }
        }
        if (mayWait && options[0] != WAIT) {
            options[count++] = WAIT;
        }
        return count;
    }

    private Decision describe(double time, int machine, int count, int chosen) {
        List<Decision.Option> tried = IntStream.range(0, count)
                .<Decision.Option>mapToObj(option -> new Decision.Forecast(
                        options[option],
                        Loss.MEAN.possible(race.estimate(option, tardiness -> tardiness)),
                        loss,
                        loss.possible(race.estimate(option, loss::plain)),
                        race.futures(option)))
                .toList();
        return new Decision(time, time, machine, tried, chosen);
    }
}
