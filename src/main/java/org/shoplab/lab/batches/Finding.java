package org.shoplab.lab.batches;

import java.util.List;
import org.shoplab.lab.platform.Keyed;

/** What came of a scenario in a firing, the most notable first. These names are stored. */
public enum Finding implements Keyed {
    FAILED,
    CHANGED,
    /** It could not be held against the earlier result. */
    UNCLEAR,
    RUNNING,
    CANCELLED,
    /** There is no earlier result to hold it against. */
    FIRST,
    UNCHANGED;

    static final List<Finding> WITH_RESULTS = List.of(CHANGED, UNCLEAR, FIRST, UNCHANGED);
    static final List<Finding> FLAGGED = List.of(FAILED, CHANGED, UNCLEAR);

    boolean deservesAFlag() {
        return FLAGGED.contains(this);
    }
}
