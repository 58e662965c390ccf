package org.shoplab.lab.runs;

import java.util.Locale;

/** Where a run stands. It only ever moves from the first two to one of the last three. */
public enum RunStatus {
    QUEUED,
    RUNNING,
    SUCCEEDED,
    FAILED,
    CANCELLED;

    public boolean isActive() {
        return this == QUEUED || this == RUNNING;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
