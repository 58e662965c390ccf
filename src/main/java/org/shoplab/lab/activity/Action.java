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
    SHARED,
    UNSHARED,
    INVITED,
    UNINVITED,
    JOINED,
    LEFT,
    ADDED,
    REMOVED;

    /** The words between the person and the subject's name. */
    String phrase(Kind kind) {
        String verb = switch (this) {
            case COMMENTED -> "commented on";
            case UNSHARED -> "revoked the link to";
            case UNINVITED -> "withdrew the invitation of";
            case CHANGED -> kind == Kind.MEMBER ? "changed the role of" : key();
            default -> key();
        };
        return kind == Kind.MEMBER ? verb : verb + " the " + kind.key();
    }
}
