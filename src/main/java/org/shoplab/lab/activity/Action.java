package org.shoplab.lab.activity;

import org.shoplab.lab.platform.Keyed;

/** What someone did. These names are stored. */
public enum Action implements Keyed {
    CREATED,
    CHANGED,
    ARCHIVED,
    RESTORED,
    DELETED,
    STARTED,
    CANCELLED,
    COMMENTED,
    UNCOMMENTED,
    SHARED,
    UNSHARED,
    INVITED,
    UNINVITED,
    JOINED,
    LEFT,
    ADDED,
    REMOVED,
    PINNED,
    UNPINNED,
    PAUSED,
    RESUMED;

    /** The words between the person and the subject's name. */
    String phrase(Kind kind) {
        if (kind == Kind.MEMBER) {
            return this == CHANGED ? "changed the role of" : verb();
        }
        return verb() + " the " + kind.key();
    }

    String verb() {
        return switch (this) {
            case COMMENTED -> "commented on";
            case UNCOMMENTED -> "deleted a comment on";
            case UNSHARED -> "revoked the link to";
            case UNINVITED -> "withdrew the invitation of";
            default -> key();
        };
    }
}
