package org.shoplab.formats.reading;

/**
 * What was made of a machine's name in a new version's file, where that is not simply the name of one of the shop's groups.
 *
 * @param group its name in the new version, which for a new group is the file's own
 */
public record GroupMatch(String name, String group, Reason reason) {
    /** As the group of a {@link Correction#GROUP}, it says that the name is that of a new one. */
    public static final String NEW_GROUP = "new";

    /** Why the name stands for that group. */
    public enum Reason {
        CHOSEN,
        FORMER_NAME,
        SPELLING,
        NEW,
        /** The user has to choose. */
        IN_DOUBT
    }
}
