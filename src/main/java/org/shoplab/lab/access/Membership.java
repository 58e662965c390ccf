package org.shoplab.lab.access;

import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Words;

/**
 * A team as one of its members sees it.
 *
 * @param addedBy who added the member, or made them an owner, without asking; absent once they have chosen to stay
 */
public record Membership(
        long id,
        String name,
        int version,
        boolean archived,
        Role role,
        @Nullable Author addedBy) {
    public String url() {
        return "/teams/" + id;
    }

    public boolean canEdit() {
        return role.includes(Role.EDITOR) && !archived;
    }

    public boolean canManage() {
        return role == Role.OWNER;
    }

    /** Refuses a change to what an archived team holds. */
    public Membership checkOpen() {
        if (archived) {
            throw Refusal.conflict("The team %s is archived. An owner can restore it.".formatted(Words.quoted(name)));
        }
        return this;
    }
}
