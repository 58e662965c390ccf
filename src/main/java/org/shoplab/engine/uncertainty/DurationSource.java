package org.shoplab.engine.uncertainty;

/** Where actual durations come from: a sampler, or a record of what really happened. */
@FunctionalInterface
public interface DurationSource {
    /** The duration of every operation, in file order. Replications count from 1. */
    double[] durations(int replication);
}
