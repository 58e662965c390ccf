package org.shoplab.engine.policy;

import static java.util.Objects.requireNonNullElse;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.search.PlanSearch;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.Futures;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * The best plan that a search finds.
 *
 * @param tries absent for the usual number
 */
record SearchedPlan(@Nullable Integer tries, int samples) implements Preparation {
    private static final int TRIES_FOR_A_PAIR_OF_OPERATIONS = 60;
    private static final int MOST_USUAL_TRIES = 3_000_000;

    /** On samples each try costs more, and a long search gains little beyond fitting them. */
    private static final int SHORTER_ON_SAMPLES = 8;

    /** Each takes four bytes. */
    private static final long MOST_SAMPLED_TIMES = 5_000_000;

    @Override
    public String key() {
        return "search/%s/%s".formatted(Objects.toString(tries, Parameter.AUTO), samples);
    }

    @Override
    public double[] carryOut(ShopModel model, StopSignal stop) {
        boolean varies = new Futures(model).vary();
        int length = requireNonNullElse(tries, usualTries(model.layout().shop()) / (varies ? SHORTER_ON_SAMPLES : 1));
        return PlanSearch.improve(InitialPlan.schedule(model, stop), varies ? samples : 0, length, stop)
                .toNumbers();
    }

    private static int usualTries(Shop shop) {
        double operations = shop.operationCount();
        return (int) Math.min(MOST_USUAL_TRIES, TRIES_FOR_A_PAIR_OF_OPERATIONS * operations * operations);
    }

    @Override
    public double seconds(Shop shop) {
        double length = requireNonNullElse(tries, usualTries(shop) / SHORTER_ON_SAMPLES);
        return length * shop.operationCount() * (60 + samples / 3.0) / 1e9;
    }

    @Override
    public void checkFits(Layout layout) {
        if ((long) samples * layout.operationCount() > MOST_SAMPLED_TIMES) {
            throw new InputException("%s of %s are more than the search can hold. Set samples to %s or fewer."
                    .formatted(
                            Words.count(samples, "sample"),
                            Words.count(layout.operationCount(), "operation"),
                            MOST_SAMPLED_TIMES / layout.operationCount()));
        }
    }
}
