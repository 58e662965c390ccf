package org.shoplab.lab.items;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Author;
import org.shoplab.lab.activity.Kind;

/** What the lab knows of anything that a team holds. What a schedule started, or is older than the lab's accounts, has no author. */
public record About(
        long id,
        @JsonIgnore Kind kind,
        long teamId,
        String name,
        int version,
        boolean archived,
        Instant createdAt,
        @Nullable Author createdBy,
        Instant updatedAt,
        @Nullable Author updatedBy) {

    public String url() {
        return kind.url(id);
    }

    /** The team's list of its kind. */
    public String listUrl() {
        return "/teams/%s/%s".formatted(teamId, kind.plural());
    }

    public String historyUrl() {
        return "/teams/%s/activity/%s/%s".formatted(teamId, kind.key(), id);
    }
}
