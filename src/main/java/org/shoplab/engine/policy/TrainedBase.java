package org.shoplab.engine.policy;

import org.apache.commons.math3.util.FastMath;
import org.shoplab.engine.rollout.Loss;
import org.shoplab.engine.rollout.Priorities;
import org.shoplab.engine.rollout.PrioritySearch;
import org.shoplab.engine.rollout.Situation;
import org.shoplab.engine.rules.ApparentTardinessCost;
import org.shoplab.engine.rules.ApparentTardinessCost.Tuning;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.Dice;
import org.shoplab.engine.uncertainty.ShopModel;

/** The base policy of {@code lookahead} at time 0: tuned ATC that may wait, with its priorities improved on sampled futures. */
record TrainedBase(int trials) implements Preparation {
    /** At first, a machine waits for an operation only if that is more urgent by this many times the wait. */
    private static final double IMPATIENCE = 6;

    @Override
    public String key() {
        return "base/" + trials;
    }

    @Override
    public double[] carryOut(ShopModel model, StopSignal stop) {
        Tuning tuning = AtcTuning.read(new AtcTuning(AtcTuning.USUAL_SAMPLES).carryOut(model, stop));
        Priorities base = likeAtc(model, tuning);
        Situation start = new Situation(model, Lookahead.MOST_FUTURES);
        new PrioritySearch(start, base, Loss.MEAN).improve(trials, Dice.forSearch(), stop);
        return base.toNumbers();
    }

    /** ATC's priorities turned into times, with the shop's mean duration in place of each queue's. */
    private static Priorities likeAtc(ShopModel model, Tuning tuning) {
        Layout layout = model.layout();
        ApparentTardinessCost atc = new ApparentTardinessCost(model, tuning);
        double typical = model.typicalTime();
        double[] rank = new double[layout.operationCount()];
        double[] urgentFrom = new double[rank.length];
        for (int operation = 0; operation < rank.length; operation++) {
            double time = Math.max(model.mean(operation), typical / 100);
            rank[operation] = tuning.lookAhead() * typical * FastMath.log(time / model.weight(layout.jobOf(operation)));
            urgentFrom[operation] = atc.latestStart(operation);
        }
        return new Priorities(rank, urgentFrom, 1, IMPATIENCE);
    }

    @Override
    public double seconds(Shop shop) {
        return new AtcTuning(AtcTuning.USUAL_SAMPLES).seconds(shop) + 5.0 * trials * Effort.DISPATCHING.seconds(shop);
    }
}
