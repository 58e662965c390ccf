package org.shoplab.testing.checker;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import org.shoplab.engine.calendar.Hours;
import org.shoplab.engine.calendar.Span;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.shop.Crew;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Opening;
import org.shoplab.engine.shop.Shop;

/** A shop's hours, spans and dates on the wall clock, which counts in the shop's unit from its start. */
public final class Clocks {
    private final Timeline timeline;
    private final Count shopHours;
    private final Map<Hours, Count> weeks = new HashMap<>();

    public Clocks(Shop shop) {
        timeline = shop.timeline();
        shopHours = timeline == null
                ? Count.ALWAYS
                : week(new Hours(timeline.calendar().hours(), true));
    }

    public double shopTime(double wallTime) {
        double passed = 0;
        double now = 0;
        while (now < wallTime) {
            double next = Math.min(wallTime, shopHours.steadyUntil(now));
            passed += shopHours.at(now) * (next - now);
            now = next;
        }
        return passed;
    }

    /** The first instant with this shop time: Friday night, not Monday morning. */
    public double wallTime(double shopTime) {
        return shopHours.endOf(0, shopTime);
    }

    /** The last instant with this shop time: Monday morning, not Friday night. */
    public double lastWallTime(double shopTime) {
        double now = wallTime(shopTime);
        while (shopHours.justAfter(now) == 0) {
            now = shopHours.steadyUntil(now);
        }
        return now;
    }

    public double wallTime(LocalDateTime date) {
        return (double) ChronoUnit.SECONDS.between(timeline.start(), date) / secondsInAUnit();
    }

    double release(When release) {
        return release.date() == null ? wallTime(release.time()) : Math.max(0, wallTime(release.date()));
    }

    /** What a wait or a patience counts. */
    Count hoursOf(Group group) {
        return ownOrTheShops(group.opening().hours());
    }

    /** The machine counts from 1 within its group. */
    Count openingOf(Group group, int machine) {
        Count open = hoursOf(group);
        for (Span overtime : group.opening().overtime()) {
            open = open.plus(span(overtime, 1));
        }
        for (Opening.Downtime stop : group.opening().downtime()) {
            if (stop.machine() == null || stop.machine() == machine) {
                open = open.except(span(stop.span(), 1));
            }
        }
        return open;
    }

    Count peopleOf(Crew crew) {
        Count people = Count.NONE;
        for (Crew.Team shift : crew.shifts()) {
            Count present = ownOrTheShops(shift.hours()).times(shift.size());
            for (Crew.People absent : shift.absences()) {
                present = present.less(span(absent.span(), absent.size()));
            }
            people = people.plus(present);
        }
        for (Crew.People extra : crew.overtime()) {
            people = people.plus(span(extra.span(), extra.size()));
        }
        return people;
    }

    private Count ownOrTheShops(Hours hours) {
        if (hours == null) {
            return shopHours;
        }
        return hours.keepsHolidays() ? week(hours) : Count.ALWAYS;
    }

    private Count week(Hours hours) {
        return weeks.computeIfAbsent(
                hours,
                unknown -> new Week(hours.week(), timeline.calendar().holidays(), timeline.start(), secondsInAUnit()));
    }

    private Count span(Span span, int size) {
        return Count.between(wallTime(span.from()), wallTime(span.to()), size);
    }

    private double secondsInAUnit() {
        return switch (timeline.unit()) {
            case SECONDS -> 1;
            case MINUTES -> 60;
            case HOURS -> 3600;
            case DAYS ->
                timeline.calendar().hours().days().stream()
                        .mapToInt(day -> day.stream()
                                .mapToInt(shift -> 60 * (shift.to() - shift.from()))
                                .sum())
                        .max()
                        .orElseThrow();
        };
    }
}
