package org.shoplab.engine.policy;

import org.shoplab.engine.input.Range;
import org.shoplab.engine.plan.Network;
import org.shoplab.engine.shop.Shop;

/** The parameter that keeps {@code bc}, {@code wc} and {@code lookahead} from looking at all that is left to do. */
final class Horizon {
    static final Parameter PARAMETER = Parameter.count(
            "horizon",
            "Horizon",
            "How many operations to look ahead at each decision. A few hundred keep a large shop fast.",
            Parameter.ALL,
            new Range(2, Shop.MOST_OPERATIONS));

    static final int NONE = Network.NO_HORIZON;

    private Horizon() {}

    /** The part of the shop's operations that a decision sees. */
    static double shareOf(Shop shop, int horizon) {
        return Math.min(1, (double) horizon / shop.operationCount());
    }

    /** In operations. Without one, more than any shop has. */
    static int of(PolicySpec spec) {
        return spec.value(PARAMETER).equals(Parameter.ALL) ? NONE : spec.count(PARAMETER);
    }
}
