package org.shoplab.lab.charts;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Availability;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * The time axis that some schedules share. If all have dates, and one is of a factory or they differ in calendar or start,
 * it is the wall clock, in whole seconds. Otherwise it is shop time.
 */
public final class GanttAxis {
    /** The axis may run this far past the last operation. */
    private static final double MARGIN = 1.4;

    private static final int DIGITS_OF_A_TIME = 8;
    private static final int DIGITS_OF_AN_AMOUNT = 6;

    /** The earliest start of a shop, in seconds of the epoch. Absent in shop time. */
    private final @Nullable Long origin;

    private final double end;

    public GanttAxis(List<Schedule> schedules) {
        Timeline first = schedules.get(0).model().layout().shop().timeline();
        boolean isOnTheWall = schedules.stream()
                        .map(Schedule::model)
                        .anyMatch(model -> model.clock().isOnTheWall()
                                || !Objects.equals(first, model.layout().shop().timeline()))
                && schedules.stream()
                        .allMatch(one ->
                                one.model().clock().endAt(one.clockMakespan()).isPresent());
        origin = isOnTheWall
                ? schedules.stream()
                        .map(one -> secondOf(timeline(one.model()).start()))
                        .min(Long::compare)
                        .orElseThrow()
                : null;
        end = schedules.stream()
                .mapToDouble(one -> end(one.model(), one.clockMakespan()))
                .max()
                .orElseThrow();
    }

    boolean isOnTheWall() {
        return origin != null;
    }

    @Nullable
    Long origin() {
        return origin;
    }

    /** Nothing is drawn past this. */
    double limit() {
        return MARGIN * end;
    }

    double lastEnd() {
        return end;
    }

    /** Where work that begins at this clock time does: in a plain shop, Monday morning and not Friday night. */
    double beginning(ShopModel model, double clockTime) {
        if (origin == null || model.clock().isOnTheWall()) {
            return end(model, clockTime);
        }
        Availability hours = model.compiled().wallHours().ofShop();
        return ofWallTime(model, hours.nextOpen(hours.firstReaching(clockTime)));
    }

    double end(ShopModel model, double clockTime) {
        if (origin == null) {
            return rounded(model, model.clock().shopTime(clockTime), DIGITS_OF_A_TIME);
        }
        boolean isWallTime = model.clock().isOnTheWall() || clockTime < 0;
        return ofWallTime(
                model,
                isWallTime ? clockTime : model.compiled().wallHours().ofShop().firstReaching(clockTime));
    }

    /** Absent for a job that is in no measure. */
    @Nullable
    Double due(ShopModel model, int number) {
        if (!model.isMeasured(number)) {
            return null;
        }
        Job job = model.layout().job(number);
        // A plain shop's clock cannot tell a due date on Saturday from Friday night.
        if (origin != null && job.dueDate() != null && Objects.equals(job.due(), model.due(number))) {
            return (double) (secondOf(Timeline.deadline(job.dueDate())) - origin);
        }
        return end(model, model.clockDue(number));
    }

    /** Takes the time on the wall clock since this shop's start. */
    double ofWallTime(ShopModel model, double wallTime) {
        Timeline timeline = timeline(model);
        return (double) (secondOf(timeline.start()) - requireNonNull(origin))
                + Math.rint(wallTime * timeline.secondsInAUnit());
    }

    /** A factory has many more numbers for each operation, so they keep only the digits that a chart can show. */
    private static double rounded(ShopModel model, double amount, int digits) {
        return model.compiled().isPlain()
                ? amount
                : BigDecimal.valueOf(amount).round(new MathContext(digits)).doubleValue();
    }

    /** For an amount of work or of lateness, which is only read. */
    static double rounded(ShopModel model, double amount) {
        return rounded(model, amount, DIGITS_OF_AN_AMOUNT);
    }

    private static Timeline timeline(ShopModel model) {
        return requireNonNull(model.layout().shop().timeline());
    }

    private static long secondOf(LocalDateTime date) {
        return date.toEpochSecond(ZoneOffset.UTC);
    }
}
