package org.shoplab.lab.activity;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Author;

/** A line of the activity list. */
public record ActivityEntry(long id, Instant at, Author by, Action action, Subject subject, String detail) {
    public String phrase() {
        return action.phrase(subject.kind());
    }

    /** Absent for a subject that has no page. */
    public @Nullable String url() {
        return subject.id() == null || subject.kind() == Kind.MEMBER
                ? null
                : subject.kind().url(subject.id());
    }
}
