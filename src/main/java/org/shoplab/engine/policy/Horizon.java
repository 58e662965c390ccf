package org.shoplab.engine.policy;

import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.plan.PlanGraph;
import org.shoplab.engine.shop.Shop;

/** The parameter that keeps {@code bc}, {@code wc} and {@code lookahead} from looking at all that is left to do. */
final class Horizon {
    static final Parameter PARAMETER = Parameter.count(
            "horizon",
            "Horizon",
            "How many operations to look ahead at each decision. On a large shop, try ten for each machine. On a large factory, bc and wc choose one unless it is given.",
            Parameter.ALL,
            new Range(2, Shop.MOST_OPERATIONS));

    static final int NONE = PlanGraph.NO_HORIZON;

    private static final int CHOSEN_FOR_A_MACHINE = 12;

    private Horizon() {}

    /** In operations. Without one, more than any shop has. */
    static int givenIn(PolicySpec spec) {
        return spec.value(PARAMETER).equals(Parameter.ALL) ? NONE : spec.count(PARAMETER);
    }

    /** The one that is given, or else the one that the policy chooses on this shop. */
    static int of(PolicySpec spec, CompiledShop shop) {
        if (shop.isPlain() || spec.given().containsKey(PARAMETER.name())) {
            return givenIn(spec);
        }
        Effort effort = spec.kind().effort();
        int wanted = Math.max(
                effort.operationsSeenInFull(),
                CHOSEN_FOR_A_MACHINE * shop.layout().machineCount());
        int enough = Math.min(wanted, effort.longestHorizon(shop.layout().shop()));
        return shop.layout().undoneOperations().count() > enough ? enough : NONE;
    }
}
