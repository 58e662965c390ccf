package org.shoplab.engine.uncertainty;

/** Where actual durations come from: a sampler, or a record of what really happened. */
@FunctionalInterface
public interface DurationSource {
    /** Laid out as {@link ShopModel#durationCount} says. Replications count from 1. */
    double[] durations(int replication);
}
