package org.shoplab.lab.batches;

import org.shoplab.lab.platform.Keyed;

/** What came of a scenario in a firing, the most notable first. These names are stored. */
public enum Finding implements Keyed {
    FAILED,
    CHANGED,
    RUNNING,
    CANCELLED,
    /** There is no earlier result to hold it against. */
    FIRST,
    UNCHANGED;

    boolean deservesAFlag() {
        return this == FAILED || this == CHANGED;
    }
}
