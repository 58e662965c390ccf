package org.shoplab.lab.charts;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.shop.Layout;
import org.shoplab.lab.lists.Paging;

/**
 * What the charts of one page have in common.
 *
 * @param period absent if they show all the time there is
 * @param charts how many share the page, as with the schedules in them
 */
record GanttFrame(GanttAxis axis, Paging machines, GanttChart.@Nullable Period period, int charts, int schedules) {
    /** Of a period's length. Work that reaches over its ends needs its hours too. */
    private static final double MARGIN = 0.25;

    /** Hours, shifts and pauses are needed from this time on the axis. */
    double from() {
        return period == null ? 0 : Math.max(0, period.from() - MARGIN * (period.to() - period.from()));
    }

    double to() {
        return period == null ? axis.limit() : period.to() + MARGIN * (period.to() - period.from());
    }

    /** Those on the page, of one shop. */
    IntStream machinesOf(Layout layout) {
        return IntStream.range(machines.offset(), Math.min(machines.end(), layout.machineCount()));
    }
}
