package org.shoplab.formats.reading;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Shop;

/**
 * The names that a shop's groups no longer have, but that its files may still use.
 *
 * @param successors for each such name, the group that it stands for now, or {@link #REMOVED}
 */
public record FormerNames(Map<String, String> successors) {
    public static final FormerNames NONE = new FormerNames(Map.of());

    /** The successor of a group that went, with none known to have taken its place. */
    public static final String REMOVED = "";

    public FormerNames {
        successors = Map.copyOf(successors);
    }

    /** For a later version of the shop, in which these further names stand for these groups. */
    public FormerNames in(Shop later, Map<String, String> further) {
        Set<String> present = later.groups().stream().map(Group::name).collect(Collectors.toSet());
        Map<String, String> all = new LinkedHashMap<>(further);
        successors.forEach((name, group) ->
                all.putIfAbsent(name, present.contains(group) ? group : further.getOrDefault(group, REMOVED)));
        return new FormerNames(all.entrySet().stream()
                .filter(entry -> !present.contains(entry.getKey()))
                .limit(Shop.MOST_MACHINES)
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }
}
