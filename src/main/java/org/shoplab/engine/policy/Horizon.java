package org.shoplab.engine.policy;

import org.shoplab.engine.input.Range;
import org.shoplab.engine.plan.Network;
import org.shoplab.engine.shop.Shop;

/** The parameter that keeps {@code bc}, {@code wc} and {@code lookahead} from looking at all that is left to do. */
final class Horizon {
    static final Parameter PARAMETER = Parameter.count(
            "horizon",
            "Horizon",
            "How many operations to look ahead at each decision. On a large shop, try ten for each machine.",
            Parameter.ALL,
            new Range(2, Shop.MOST_OPERATIONS));

    static final int NONE = Network.NO_HORIZON;

    private Horizon() {}

    /** In operations. Without one, more than any shop has. */
    static int of(PolicySpec spec) {
        return spec.value(PARAMETER).equals(Parameter.ALL) ? NONE : spec.count(PARAMETER);
    }
}
