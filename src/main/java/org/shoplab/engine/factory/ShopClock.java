package org.shoplab.engine.factory;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Availability;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.calendar.When;

/**
 * Relates the time that the kernel runs on, clock time, to shop time and to dates. In a factory, clock time is the wall
 * clock's from the shop's start. In a plain shop it is shop time itself.
 */
public final class ShopClock {
    private final @Nullable Timeline timeline;

    /** Absent where clock time is shop time. */
    private final @Nullable Availability shopHours;

    ShopClock(@Nullable Timeline timeline, @Nullable Availability shopHours) {
        this.timeline = timeline;
        this.shopHours = timeline == null ? null : shopHours;
    }

    /** For times that are given in shop time, whatever the shop runs on. */
    public static ShopClock inShopTime(@Nullable Timeline timeline) {
        return new ShopClock(timeline, null);
    }

    /** Whether clock time also passes while the shop is closed. */
    public boolean isOnTheWall() {
        return shopHours != null;
    }

    public double shopTime(double clockTime) {
        return shopHours == null ? clockTime : shopHours.sumUntil(clockTime);
    }

    public double[] shopTimes(double[] clockTimes) {
        return shopHours == null
                ? clockTimes
                : Arrays.stream(clockTimes).map(this::shopTime).toArray();
    }

    /** The first instant with that shop time. A time before the start stays as it is. */
    public double clockTime(double shopTime) {
        return shopHours == null || shopTime < 0 || Double.isInfinite(shopTime)
                ? shopTime
                : shopHours.firstReaching(shopTime);
    }

    /** In clock time. What was released before the start is there from the start. */
    public double release(When release) {
        if (release.date() == null) {
            return clockTime(release.time());
        }
        Timeline dates = requireNonNull(timeline);
        return shopHours == null ? dates.releaseTime(release.date()) : Math.max(0, dates.wallTime(release.date()));
    }

    /** In clock time. */
    public double due(When due) {
        if (due.date() == null) {
            return clockTime(due.time());
        }
        Timeline dates = requireNonNull(timeline);
        return shopHours == null ? dates.dueTime(due.date()) : dates.wallTime(Timeline.deadline(due.date()));
    }

    /** The date of work that begins at this clock time. Absent for a shop with no start, and outside the years that dates have. */
    public Optional<LocalDateTime> beginningAt(double clockTime) {
        return Optional.ofNullable(timeline)
                .flatMap(dates -> shopHours == null ? dates.beginningAt(clockTime) : dates.onTheWallAt(clockTime));
    }

    /** The same for work that ends. */
    public Optional<LocalDateTime> endAt(double clockTime) {
        return Optional.ofNullable(timeline)
                .flatMap(dates -> shopHours == null ? dates.endAt(clockTime) : dates.onTheWallAt(clockTime));
    }
}
