package org.shoplab.lab.routes;

import java.util.List;
import java.util.stream.Stream;

/** Who tries a route. The administrator is not in the team. */
enum Actor {
    ANONYMOUS("anyone"),
    OUTSIDER("anyone", "users"),
    ADMINISTRATOR("anyone", "users", "administrator"),
    VIEWER("anyone", "users", "members", "viewer"),
    EDITOR("anyone", "users", "members", "editors"),
    OWNER("anyone", "users", "members", "editors", "owner");

    private final String groups;

    Actor(String... groups) {
        this.groups = String.join(" ", groups);
    }

    boolean isAmong(String who) {
        return Stream.of(who.split(" ")).anyMatch(List.of(groups.split(" "))::contains);
    }
}
