package org.shoplab.lab.charts;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Availability;
import org.shoplab.engine.factory.PlantHours;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * When the machines are closed, on an axis that is the wall clock. Machines with the same hours share a calendar.
 *
 * @param ofMachines each machine's calendar
 * @param ofGroups for each machine, the calendar of its group without overtime or downtime, by which a chart tells downtime apart
 * @param knownUntil present if the schedule is so long that later closed times are left out
 */
public record GanttHours(
        List<List<Closed>> calendars,
        List<Integer> ofMachines,
        List<Integer> ofGroups,
        @Nullable Double knownUntil) {
    /** In all calendars of a page together. */
    static final int MOST_CLOSED_TIMES = 6_000;

    /** A stretch of the axis. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    public record Closed(double from, double to) {}

    static GanttHours of(ShopModel model, GanttFrame frame) {
        Layout layout = model.layout();
        PlantHours hours = model.compiled().wallHours();
        List<Availability> own =
                frame.machinesOf(layout).mapToObj(hours::ofMachine).toList();
        List<Availability> usual = frame.machinesOf(layout)
                .mapToObj(machine -> hours.ofWaits(layout.groupOfMachine(machine)))
                .toList();
        List<Availability> distinct =
                Stream.concat(own.stream(), usual.stream()).distinct().toList();
        GanttAxis axis = frame.axis();
        int mostChanges = 2 * Math.max(1, MOST_CLOSED_TIMES / frame.charts() / Math.max(1, distinct.size()));
        double until = distinct.stream()
                .mapToDouble(calendar ->
                        axis.ofWallTime(model, calendar.timeOf(firstChange(calendar, model, frame) + mostChanges)))
                .reduce(Math.ceil(frame.to()), Math::min);
        return new GanttHours(
                distinct.stream()
                        .map(calendar -> closedTimes(calendar, model, frame, until))
                        .toList(),
                own.stream().map(distinct::indexOf).toList(),
                usual.stream().map(distinct::indexOf).toList(),
                until < frame.to() ? until : null);
    }

    /** The last one before the frame begins. */
    private static int firstChange(Availability calendar, ShopModel model, GanttFrame frame) {
        int change = 0;
        for (int step = 1 << 29; step > 0; step /= 2) {
            if (frame.axis().ofWallTime(model, calendar.timeOf(change + step)) < frame.from()) {
                change += step;
            }
        }
        return change;
    }

    private static List<Closed> closedTimes(Availability calendar, ShopModel model, GanttFrame frame, double until) {
        GanttAxis axis = frame.axis();
        List<Closed> closed = new ArrayList<>();
        int first = firstChange(calendar, model, frame);
        double from = axis.ofWallTime(model, calendar.timeOf(first));
        for (int change = first; from < until; change++) {
            double to = Math.min(until, axis.ofWallTime(model, calendar.timeOf(change + 1)));
            if (calendar.levelAfter(change) == 0) {
                closed.add(new Closed(from, to));
            }
            from = to;
        }
        return closed;
    }
}
