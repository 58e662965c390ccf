package org.shoplab.engine.policy;

import java.util.Locale;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Shop;

/** How a policy's cost grows with the shop. The figures only size chunks and set limits; no result depends on them. */
public enum Effort {
    /** A look at one queue for each operation. */
    DISPATCHING,
    /** A pass over the network for each alternative plan. */
    BEST_CASE,
    /** Many passes for each job of each alternative plan. */
    WORST_CASE,
    /** Hundreds of rollouts for each operation. */
    LOOKAHEAD;

    /** A thread holds over a thousand futures: 40 MB at this limit. */
    private static final int MOST_OPERATIONS_TO_LOOK_AHEAD = 10_000;

    /** The worst case keeps two numbers for each job and operation: 64 MB a thread at this limit. */
    private static final long MOST_JOBS_TIMES_OPERATIONS = 4_000_000;

    /** Roughly the seconds that one replication takes, to within a factor of a few. */
    public double seconds(Shop shop) {
        double operations = shop.operationCount();
        double jobs = shop.jobs().size();
        double nanoseconds = switch (this) {
            case DISPATCHING -> operations * (150 + jobs);
            case BEST_CASE -> operations * operations * 30;
            case WORST_CASE -> operations * operations * Math.sqrt(operations) * jobs * 14;
            case LOOKAHEAD -> operations * operations * (5000 + 200 * jobs);
        };
        return nanoseconds / 1e9;
    }

    void checkFits(Shop shop) {
        if (this == LOOKAHEAD && shop.operationCount() > MOST_OPERATIONS_TO_LOOK_AHEAD) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%,d operations is past its limit of %,d. Choose another policy for this shop.",
                    shop.operationCount(),
                    MOST_OPERATIONS_TO_LOOK_AHEAD));
        }
        if (this == WORST_CASE && (long) shop.jobs().size() * shop.operationCount() > MOST_JOBS_TIMES_OPERATIONS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%,d jobs times %,d operations is past its limit of %,d. Choose another policy for this shop.",
                    shop.jobs().size(),
                    shop.operationCount(),
                    MOST_JOBS_TIMES_OPERATIONS));
        }
    }
}
