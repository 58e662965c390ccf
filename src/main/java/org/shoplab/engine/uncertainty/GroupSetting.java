package org.shoplab.engine.uncertainty;

/** What a condition can change about one group. Documents, flags and forms follow from this list. */
public enum GroupSetting {
    MACHINES("machines", "The number of machines in a group, in place of the shop's own."),
    SPEED("speed", "How fast a group's machines work: at 1.25, its operations take 80% of their time.");

    private final String key;
    private final String help;

    GroupSetting(String key, String help) {
        this.key = key;
        this.help = help;
    }

    /** The name in documents. */
    public String key() {
        return key;
    }

    public String help() {
        return help;
    }

    public GroupFactor of(String group) {
        return new GroupFactor(this, group);
    }
}
