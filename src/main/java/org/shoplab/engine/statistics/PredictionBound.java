package org.shoplab.engine.statistics;

import java.util.Optional;
import org.apache.commons.math3.util.KthSelector;

/**
 * A value that one more replication stays within, with a chance of at least 95% under any distribution. That
 * replication is as likely to take any of the n + 1 ranks as any other, so the bound is the value of rank 0.95 (n + 1).
 */
public final class PredictionBound {
    public static final int LEAST_REPLICATIONS = 19;

    private PredictionBound() {}

    public static Optional<Double> of(double[] sample) {
        int rank = sample.length + 1 - (sample.length + 1) / (LEAST_REPLICATIONS + 1);
        return rank > sample.length
                ? Optional.empty()
                : Optional.of(new KthSelector().select(sample.clone(), null, rank - 1));
    }
}
