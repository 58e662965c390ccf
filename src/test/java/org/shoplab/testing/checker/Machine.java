package org.shoplab.testing.checker;

import java.util.ArrayList;
import java.util.List;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.shop.Staffing;

/**
 * One machine, or all of an outside group.
 *
 * @param number from 1 within its group
 * @param hours its group's, with no regard to overtime or downtime
 */
record Machine(Group group, int number, Count hours, Count open) {
    static List<Machine> allOf(Shop shop, Clocks clocks) {
        List<Machine> machines = new ArrayList<>();
        for (Group group : shop.groups()) {
            for (int number = 1; number <= group.machines(); number++) {
                machines.add(new Machine(group, number, clocks.hoursOf(group), clocks.openingOf(group, number)));
            }
        }
        return machines;
    }

    boolean takesLoads() {
        return group.batch() != null;
    }

    boolean isAttendedThroughout() {
        return group.staffing() != null && group.staffing().attend() == Staffing.Attend.RUN && !takesLoads();
    }

    String firstFamily() {
        List<String> families = group.setups().families();
        return number <= families.size() ? families.get(number - 1) : null;
    }
}
