package org.shoplab.engine.uncertainty;

import java.util.List;
import org.shoplab.engine.shop.Crew;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Shop;

/** What a condition can change about one group or crew. Documents, flags and forms follow from this list. */
public enum GroupSetting {
    MACHINES("machines", "machines", "group", "The number of machines in a group, in place of the shop's own."),
    SPEED(
            "speed",
            "speed",
            "group",
            "How fast a group's machines work: at 1.25, its operations take 80% of their time."),
    CREW_SIZE(
            "crewSize",
            "crew size",
            "crew",
            "The number of people in each shift of a crew, in place of the shop's own.");

    private final String key;
    private final String words;
    private final String owner;
    private final String help;

    GroupSetting(String key, String words, String owner, String help) {
        this.key = key;
        this.words = words;
        this.owner = owner;
        this.help = help;
    }

    /** The name in documents. */
    public String key() {
        return key;
    }

    /** The name in a sentence. */
    public String words() {
        return words;
    }

    /** "group" or "crew". */
    public String owner() {
        return owner;
    }

    public String help() {
        return help;
    }

    /** The names of the shop's groups or crews. */
    public List<String> ownersIn(Shop shop) {
        return this == CREW_SIZE
                ? shop.crews().stream().map(Crew::name).toList()
                : shop.groups().stream().map(Group::name).toList();
    }

    public GroupFactor of(String name) {
        return new GroupFactor(this, name);
    }
}
