package org.shoplab.engine.uncertainty;

import org.apache.commons.math3.util.FastMath;

/** Random numbers for a search or for the random rule. Equal dice give equal throws on any host. */
public final class Dice {
    private final long source;
    private long thrown;

    private Dice(long source) {
        this.source = source;
    }

    /** The same in every run, so that what a search finds depends on the shop and the conditions alone. */
    public static Dice forSearch() {
        return new Dice(RandomStreams.ofReplication(0, 0));
    }

    /** Different in each replication, and independent of its durations. */
    public static Dice forReplication(long seed, int replication) {
        return new Dice(RandomStreams.choicesBeside(RandomStreams.ofReplication(seed, replication)));
    }

    /** From (0, 1). */
    public double uniform() {
        return RandomStreams.uniform(source, thrown++);
    }

    /** From 0 to one below the bound. */
    public int below(int bound) {
        return (int) (uniform() * bound);
    }

    public boolean chance(double probability) {
        return uniform() < probability;
    }

    public double normal() {
        return StandardNormal.quantile(uniform());
    }

    /** A step for a search: mostly about 1 either way, and now and then several times that. */
    public double longTailed() {
        return normal() * FastMath.exp(0.7 * normal());
    }
}
