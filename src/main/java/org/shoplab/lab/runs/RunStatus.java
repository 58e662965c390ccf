package org.shoplab.lab.runs;

import java.util.List;
import org.shoplab.lab.platform.Keyed;

/** Where a run stands. It only ever moves from the first two to one of the last three. */
public enum RunStatus implements Keyed {
    QUEUED,
    RUNNING,
    SUCCEEDED,
    FAILED,
    CANCELLED;

    public static final List<RunStatus> ACTIVE = List.of(QUEUED, RUNNING);

    static RunStatus parse(String key) {
        return Keyed.parse("status", key, List.of(values()));
    }

    public boolean isActive() {
        return ACTIVE.contains(this);
    }
}
