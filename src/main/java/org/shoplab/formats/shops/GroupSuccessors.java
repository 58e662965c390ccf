package org.shoplab.formats.shops;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.reading.FormerNames;

/** Tells which groups were renamed from one version of a shop to the next, and which were removed. */
public final class GroupSuccessors {
    private GroupSuccessors() {}

    /**
     * For each name that the later version lacks, the new name or {@link FormerNames#REMOVED}. A group was renamed if a new one
     * has most of its work. One that had no work was renamed if a new one in its place differs in nothing else.
     */
    public static Map<String, String> between(Shop before, Shop after) {
        Set<String> earlier = names(before);
        Set<String> later = names(after);
        Map<String, String> successors = new HashMap<>();
        if (later.containsAll(earlier)) {
            return successors;
        }
        Renamings renamings = new Renamings(before, after);
        for (int index = 0; index < before.groups().size(); index++) {
            Group group = before.groups().get(index);
            if (!later.contains(group.name())) {
                Optional<String> successor = renamings.hadWork(group)
                        ? renamings.heirToTheWorkOf(group)
                        : twinAt(index, group, after.groups());
                successors.put(
                        group.name(),
                        successor.filter(name -> !earlier.contains(name)).orElse(FormerNames.REMOVED));
            }
        }
        return successors;
    }

    private static Optional<String> twinAt(int index, Group group, List<Group> later) {
        return later.stream()
                .skip(index)
                .findFirst()
                .filter(other -> other.named(group.name()).equals(group))
                .map(Group::name);
    }

    private static Set<String> names(Shop shop) {
        return shop.groups().stream().map(Group::name).collect(Collectors.toSet());
    }
}
