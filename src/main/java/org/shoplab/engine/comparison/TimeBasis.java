package org.shoplab.engine.comparison;

import java.util.Objects;
import org.shoplab.engine.shop.Shop;

/** What a run's times are measured on, when it is held against a baseline. */
public enum TimeBasis {
    /** The two count time alike. */
    SHARED,
    /** It has another calendar, start or unit, and is measured again on the baseline's. */
    BASELINE,
    /** Only one of the two has dates, so each keeps its own working time. */
    OWN;

    public static TimeBasis of(Shop baseline, Shop other) {
        if (Objects.equals(baseline.timeline(), other.timeline())) {
            return SHARED;
        }
        return baseline.timeline() == null || other.timeline() == null ? OWN : BASELINE;
    }
}
