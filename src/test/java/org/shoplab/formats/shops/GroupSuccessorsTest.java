package org.shoplab.formats.shops;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.reading.FormerNames;

class GroupSuccessorsTest {
    /** Its one job visits the first group that is given. The groups stand in alphabetical order. */
    private static Shop shop(String... groups) {
        return new Shop(
                "S",
                null,
                Stream.of(groups).sorted().map(name -> new Group(name, 1, null)).toList(),
                List.of(new Job("J", 0, null, 1, List.of(new Operation(groups[0], 1)))));
    }

    @Test
    void aNewGroupWithAnOldOnesWorkSucceedsItWhereverItStands() {
        assertThat(GroupSuccessors.between(shop("Lathe", "Saw"), shop("Turning", "Saw")))
                .isEqualTo(Map.of("Lathe", "Turning"));
    }

    @Test
    void anIdleGroupIsSucceededOnlyByItsTwinInItsPlace() {
        assertThat(GroupSuccessors.between(shop("Saw", "Lathe"), shop("Saw", "Mill")))
                .isEqualTo(Map.of("Lathe", "Mill"));
        assertThat(GroupSuccessors.between(shop("Saw", "Lathe"), shop("Saw", "Turning")))
                .isEqualTo(Map.of("Lathe", FormerNames.REMOVED));
    }

    @Test
    void aGroupWhoseWorkWentToAnExistingOneCountsAsRemoved() {
        assertThat(GroupSuccessors.between(shop("Lathe", "Saw"), shop("Saw")))
                .isEqualTo(Map.of("Lathe", FormerNames.REMOVED));
    }

    @Test
    void formerNamesFollowEachRenamingAndEndWhenAGroupHasThemAgain() {
        FormerNames names = FormerNames.NONE;
        Shop current = shop("Lathe");
        for (Shop next : List.of(shop("Turning"), shop("CNC"), shop("Turning"))) {
            names = names.in(next, GroupSuccessors.between(current, next));
            current = next;
        }

        assertThat(names.successors()).isEqualTo(Map.of("Lathe", "Turning", "CNC", "Turning"));
    }
}
