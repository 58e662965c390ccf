package org.shoplab.lab.access;

import org.shoplab.engine.input.Words;

/** A team as one of its members sees it. */
public record Membership(long id, String name, int version, boolean archived, Role role) {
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
