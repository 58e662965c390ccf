package org.shoplab.testing;

import java.util.List;
import org.shoplab.engine.shop.Shop;
import org.shoplab.testing.checker.Clocks;
import org.shoplab.testing.checker.Laws;

/**
 * Checks a schedule against the laws that every policy must obey, from the shop's plain records. It shares no code with
 * the simulator, not even the numbering or the calendars.
 */
public final class ScheduleChecker {
    private ScheduleChecker() {}

    /**
     * What is wrong. Each fault begins with the operation's place in the file, from 0.
     *
     * @param durations one for each operation in file order, done or not, for the whole of it on its main group
     * @param slots one for each operation too, and null for one that is done
     */
    public static List<String> faults(Shop shop, double[] durations, List<Slot> slots) {
        return Laws.brokenBy(shop, durations, slots);
    }

    public static double shopTime(Shop shop, double wallTime) {
        return new Clocks(shop).shopTime(wallTime);
    }

    /** The first instant with this shop time. */
    public static double wallTime(Shop shop, double shopTime) {
        return new Clocks(shop).wallTime(shopTime);
    }
}
