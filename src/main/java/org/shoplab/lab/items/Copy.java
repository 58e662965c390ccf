package org.shoplab.lab.items;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Words;
import org.shoplab.lab.api.ApiRequest;

/** Where a copy goes, and under which name. By default it stays in its team, with "(copy)" after its name. */
public record Copy(@Nullable Long teamId, @Nullable String name) implements ApiRequest {
    private static final String MARK = " (copy)";

    public long teamFor(About original) {
        return requireNonNullElse(teamId, original.teamId());
    }

    public String nameFor(About original) {
        if (name != null) {
            return Names.check("the name", name);
        }
        return teamFor(original) == original.teamId() ? Names.marked(original.name(), MARK) : original.name();
    }

    /** For the activity list. The other team's name is not this team's to know. */
    public String describe(About original) {
        return teamFor(original) == original.teamId()
                ? "a copy of " + Words.quoted(original.name())
                : "copied from another team";
    }
}
