package org.shoplab.engine.uncertainty;

/**
 * Durations that a policy imagines, to train on or to look ahead. They follow the cell's distribution, but come from
 * streams that no replication uses, whatever its seed, so they tell nothing of the luck that the policy is judged on.
 */
public final class Futures {
    private final ShopModel model;
    private final DurationSampler sampler;

    public Futures(ShopModel model) {
        this.model = model;
        Distribution actual = model.conditions().distribution();
        // Under fixed times a policy still plans for the risk.
        sampler = new DurationSampler(model, actual == Distribution.FIXED ? Distribution.LOGNORMAL : actual, 0);
    }

    /** Whether two futures can differ. */
    public boolean vary() {
        return ShopModel.varies(model.layout(), model.conditions());
    }

    /** Every operation's duration in one future, counting from 0. */
    public double[] durations(int future) {
        return sampler.durations(replicationOf(future));
    }

    public TimeLeft timeLeft(int operation, double elapsed) {
        return sampler.timeLeft(operation, model.moments(operation), elapsed);
    }

    /** The number from (0, 1) by which a future draws from an operation's {@link TimeLeft}. */
    public static double uniform(int future, int operation) {
        return RandomStreams.uniform(RandomStreams.ofReplication(0, replicationOf(future)), operation);
    }

    /** Real replications count up from 1. */
    private static int replicationOf(int future) {
        return -2 - future;
    }
}
