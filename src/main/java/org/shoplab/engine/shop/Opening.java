package org.shoplab.engine.shop;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Hours;
import org.shoplab.engine.calendar.Span;

/**
 * When a group's machines are open: in its hours and its overtime, less their downtime.
 *
 * @param hours absent for the shop's
 */
public record Opening(@Nullable Hours hours, List<Span> overtime, List<Downtime> downtime) {
    public static final Opening AS_THE_SHOP = new Opening(null, List.of(), List.of());

    /** With no machine, which counts from 1, it is for the whole group. */
    public record Downtime(Span span, @Nullable Integer machine) {}

    public Opening {
        overtime = List.copyOf(overtime);
        downtime = List.copyOf(downtime);
    }

    boolean needsAStart() {
        return (hours != null && hours.keepsHolidays()) || !overtime.isEmpty() || !downtime.isEmpty();
    }

    Opening forAtMost(int machines) {
        return new Opening(
                hours,
                overtime,
                downtime.stream()
                        .filter(stop -> stop.machine == null || stop.machine <= machines)
                        .toList());
    }
}
