package org.shoplab.lab.access;

import java.util.List;
import org.shoplab.lab.platform.Keyed;

/** What a member may do in a team. Each role includes those before it. */
public enum Role implements Keyed {
    VIEWER("reads, downloads and comments"),
    EDITOR("also changes, runs and shares"),
    OWNER("also manages the team and its members");

    private final String help;

    Role(String help) {
        this.help = help;
    }

    public static Role parse(String key) {
        return Keyed.parse("role", key, List.of(values()));
    }

    public String help() {
        return help;
    }

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
