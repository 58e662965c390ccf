package org.shoplab.engine.policy;

import java.util.Locale;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Layout;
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

    /** The worst case keeps two numbers for each operation and job in view: 64 MB a thread at this limit. */
    private static final long MOST_JOBS_TIMES_OPERATIONS = 4_000_000;

    private static final int SLOWER_IN_A_FACTORY = 2;

    /** Past this, it chooses a horizon on a factory. */
    int operationsSeenInFull() {
        return switch (this) {
            case BEST_CASE -> 2000;
            case WORST_CASE -> 400;
            case DISPATCHING, LOOKAHEAD -> Horizon.NONE;
        };
    }

    /** Roughly the seconds that one replication takes, to within a factor of a few. */
    public double seconds(Shop shop) {
        return seconds(shop, Horizon.NONE);
    }

    double seconds(CompiledShop shop, int horizon) {
        return seconds(shop.layout().shop(), horizon) * (shop.isPlain() ? 1 : SLOWER_IN_A_FACTORY);
    }

    private double seconds(Shop shop, int horizon) {
        double inView = Math.min(shop.operationCount(), horizon);
        double jobsInView = Math.min(shop.jobs().size(), horizon);
        double nanosecondsEach = Congestion.jobsAtOnce(shop)
                + switch (this) {
                    case DISPATCHING -> 100;
                    case BEST_CASE -> inView * 30;
                    case WORST_CASE -> inView * Math.sqrt(inView) * jobsInView * 2;
                    case LOOKAHEAD -> inView * (5000 + 200 * jobsInView);
                };
        return shop.operationCount() * nanosecondsEach / 1e9;
    }

    /** Roughly the heap that one policy holds while it plays. */
    long bytes(Layout layout, int horizon) {
        long bytesEach = switch (this) {
            case DISPATCHING -> 100;
            case BEST_CASE -> 250;
            case WORST_CASE -> 250 + 2L * Double.BYTES * Math.min(layout.jobCount(), horizon);
            case LOOKAHEAD -> 5000;
        };
        return layout.optionCount() * bytesEach;
    }

    /** That the memory allows. */
    int longestHorizon(Shop shop) {
        long mostJobs = MOST_JOBS_TIMES_OPERATIONS / shop.operationCount();
        return this == WORST_CASE && shop.jobs().size() > mostJobs ? (int) mostJobs : Horizon.NONE;
    }

    void checkFits(Shop shop, int horizon) {
        if (this == LOOKAHEAD && shop.operationCount() > MOST_OPERATIONS_TO_LOOK_AHEAD) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%,d operations is past its limit of %,d. Choose another policy for this shop.",
                    shop.operationCount(),
                    MOST_OPERATIONS_TO_LOOK_AHEAD));
        }
        if (horizon > longestHorizon(shop)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%,d jobs times %,d operations is past its limit of %,d. Give it a horizon of at most %d, or choose another policy for this shop.",
                    shop.jobs().size(),
                    shop.operationCount(),
                    MOST_JOBS_TIMES_OPERATIONS,
                    longestHorizon(shop)));
        }
    }
}
