package org.shoplab.engine.calendar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;

/** Adds up weekly hours and single spans, in whole seconds from the shop's start. */
public final class AvailabilityBuilder {
    private static final long DAY = 86_400;
    private static final long WEEK = 7 * DAY;

    /** Bounds the time and the memory that all the hours of one shop take to list. */
    public static final class Budget {
        private static final int MOST_SHIFTS = 500_000;
        private int shifts;

        private void spendAShift() {
            if (++shifts > MOST_SHIFTS) {
                throw new InputException(
                        "the groups and crews have more than %s before their last holiday, overtime, downtime or absence. Remove those that lie years ahead."
                                .formatted(Words.count(MOST_SHIFTS, "shift")));
            }
        }
    }

    private final Timeline timeline;
    private final Budget budget;
    private final long regularFrom;

    /** By second, how much the level changes. */
    private NavigableMap<Long, Integer> steps = new TreeMap<>();

    /** Takes every span that will be added, since the hours must be listed until the last is over. */
    public AvailabilityBuilder(Timeline timeline, List<Span> exceptions, Budget budget) {
        this.budget = budget;
        this.timeline = timeline;
        // A night shift that begins on a holiday would have reached into the next day.
        Stream<LocalDateTime> holidays = timeline.calendar().holidays().stream()
                .map(day -> day.plusDays(2).atStartOfDay());
        regularFrom = Stream.concat(holidays, exceptions.stream().map(Span::to))
                .mapToLong(timeline::secondsUntil)
                .reduce(0, Math::max);
    }

    /** Absent hours are the shop's. */
    public AvailabilityBuilder add(@Nullable Hours hours, int amount) {
        WorkingCalendar calendar = hours == null
                ? timeline.calendar()
                : new WorkingCalendar(
                        hours.week(),
                        hours.keepsHolidays() ? timeline.calendar().holidays() : List.of());
        LocalDate firstDay = timeline.start().toLocalDate().minusDays(1);
        long day = firstDay.toEpochDay();
        for (long midnight = timeline.secondsUntil(firstDay.atStartOfDay());
                midnight <= regularFrom + WEEK;
                midnight += DAY) {
            for (Shift shift : calendar.shiftsOn(day++)) {
                add(midnight + 60L * shift.from(), midnight + 60L * shift.to(), amount);
            }
        }
        return this;
    }

    public AvailabilityBuilder add(Span span, int amount) {
        add(timeline.secondsUntil(span.from()), timeline.secondsUntil(span.to()), amount);
        return this;
    }

    /** The other must have been given the same exceptions. */
    public AvailabilityBuilder add(AvailabilityBuilder other) {
        other.steps.forEach((second, step) -> steps.merge(second, step, Integer::sum));
        return this;
    }

    private void add(long from, long to, int amount) {
        budget.spendAShift();
        steps.merge(Math.max(0, from), amount, Integer::sum);
        steps.merge(Math.max(0, to), -amount, Integer::sum);
    }

    /** Brings the level so far to within 0 and this. */
    public AvailabilityBuilder limitTo(int most) {
        NavigableMap<Long, Integer> limited = new TreeMap<>(Map.of(0L, 0));
        long level = 0;
        int before = 0;
        for (Map.Entry<Long, Integer> step : steps.entrySet()) {
            level += step.getValue();
            int after = (int) Math.max(0, Math.min(most, level));
            if (after != before) {
                limited.put(step.getKey(), after - before);
            }
            before = after;
        }
        steps = limited;
        return this;
    }

    public Availability build() {
        NavigableMap<Long, Integer> changes = limitTo(Integer.MAX_VALUE).steps.headMap(regularFrom + WEEK, true);
        double unit = timeline.secondsInAUnit();
        int[] levels = changes.values().stream().mapToInt(Integer::intValue).toArray();
        Arrays.parallelPrefix(levels, Integer::sum);
        return new Availability(
                changes.keySet().stream().mapToDouble(second -> second / unit).toArray(),
                levels,
                changes.tailMap(regularFrom, false).size(),
                WEEK / unit);
    }
}
