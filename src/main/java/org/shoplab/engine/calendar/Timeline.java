package org.shoplab.engine.calendar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;

/** Turns dates into the working time from a shop's start, and back. */
public record Timeline(LocalDateTime start, WorkingCalendar calendar, Unit unit) {
    private static final long FIRST_SECOND =
            secondOf(LocalDate.of(IsoDates.FIRST_YEAR, 1, 1).atStartOfDay());
    private static final long LAST_SECOND =
            secondOf(LocalDate.of(IsoDates.LAST_YEAR + 1, 1, 1).atStartOfDay()) - 1;

    /** Far past any date, and short of where counting seconds would overflow. */
    private static final double FURTHEST_SECOND = 1e17;

    /** A moment at which work begins after a pause, and the working time that has passed by then. */
    public record Resumption(double time, LocalDateTime date) {}

    public Timeline {
        IsoDates.check("the start", start);
        unit.secondsIn(calendar);
    }

    /** Absent for a shop that has no start. */
    public static @Nullable Timeline of(
            @Nullable LocalDateTime start, WorkingCalendar calendar, @Nullable String timeUnit) {
        if (start == null) {
            if (!calendar.equals(WorkingCalendar.ALWAYS)) {
                throw new InputException("the shop has a calendar but no start. Enter the date on which it starts.");
            }
            return null;
        }
        return new Timeline(
                start,
                calendar,
                Unit.find(timeUnit)
                        .orElseThrow(() ->
                                new InputException("the shop has a start, so its time unit must be %s. It is %s."
                                        .formatted(
                                                Words.listed(Unit.labels(), "or"),
                                                timeUnit == null ? "missing" : Words.quoted(timeUnit)))));
    }

    /** What was released before the start is there from the start. */
    public double releaseTime(LocalDateTime date) {
        return Math.max(0, timeOf(date));
    }

    /** An order that is due on a day is on time until that day ends. */
    public double dueTime(LocalDateTime date) {
        return timeOf(deadline(date));
    }

    /** The last instant that meets a due date. */
    public static LocalDateTime deadline(LocalDateTime due) {
        return IsoDates.isWholeDay(due) ? due.plusDays(1) : due;
    }

    /** The time from the start on the wall clock, which also passes while the shop is closed. */
    public double wallTime(LocalDateTime date) {
        return (double) secondsUntil(date) / secondsInAUnit();
    }

    /** Its inverse, to the second. Absent outside the years that dates have. */
    public Optional<LocalDateTime> onTheWallAt(double wallTime) {
        double second = (double) secondOf(start) + secondsIn(wallTime);
        return second < (double) FIRST_SECOND || second > (double) LAST_SECOND
                ? Optional.empty()
                : Optional.of(LocalDateTime.ofEpochSecond((long) second, 0, ZoneOffset.UTC));
    }

    public int secondsInAUnit() {
        return unit.secondsIn(calendar);
    }

    public long secondsUntil(LocalDateTime date) {
        return secondOf(date) - secondOf(start);
    }

    /** The working time that has passed so many seconds after the start, on the wall clock. It is negative before the start. */
    public double timeAfter(double wallSeconds) {
        double within = Math.max((double) (FIRST_SECOND - LAST_SECOND), Math.min(FURTHEST_SECOND, wallSeconds));
        double whole = Math.floor(within);
        long second = secondOf(start) + (long) whole;
        long work = calendar.workBefore(second);
        double ofTheLastSecond = (within - whole) * (double) (calendar.workBefore(second + 1) - work);
        return ((double) (work - calendar.workBefore(secondOf(start))) + ofTheLastSecond) / secondsInAUnit();
    }

    /** Whether the working time between any two dates is the same number on both. */
    public boolean countsTimeLike(Timeline other) {
        return calendar.equals(other.calendar) && unit == other.unit;
    }

    private double timeOf(LocalDateTime date) {
        return (double) (calendar.workBefore(secondOf(date)) - calendar.workBefore(secondOf(start)))
                / unit.secondsIn(calendar);
    }

    /** When work that ends at this time is over: Friday night, not Monday morning. Absent outside the years that dates have. */
    public Optional<LocalDateTime> endAt(double time) {
        return secondsIn(time) == 0 ? beginningAt(0) : firstReaching(secondsIn(time));
    }

    /** When work that begins at this time does so: Monday morning, not Friday night. */
    public Optional<LocalDateTime> beginningAt(double time) {
        return firstReaching(secondsIn(time) + 1).map(date -> date.minusSeconds(1));
    }

    private double secondsIn(double time) {
        return Math.rint(time * unit.secondsIn(calendar));
    }

    private Optional<LocalDateTime> firstReaching(double workingSeconds) {
        double wanted = (double) calendar.workBefore(secondOf(start)) + workingSeconds;
        long low = FIRST_SECOND - 1;
        long high = LAST_SECOND;
        if (wanted <= (double) calendar.workBefore(low) || wanted > (double) calendar.workBefore(high)) {
            return Optional.empty();
        }
        while (high - low > 1) {
            long middle = (low + high) / 2;
            if ((double) calendar.workBefore(middle) < wanted) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Optional.of(LocalDateTime.ofEpochSecond(high, 0, ZoneOffset.UTC));
    }

    /** The beginning of each shift, from the one that holds the first time to the one after the last. Empty if they are too many. */
    public List<Resumption> shiftsBetween(double from, double to, int most) {
        Optional<LocalDateTime> first = endAt(from);
        Optional<LocalDateTime> last = beginningAt(to);
        if (first.isEmpty() || last.isEmpty()) {
            return List.of();
        }
        List<Resumption> shifts = first.get()
                .toLocalDate()
                .minusDays(1)
                .datesUntil(last.get().toLocalDate().plusDays(1))
                .flatMap(day -> calendar.shiftsOn(day.toEpochDay()).stream()
                        .map(shift -> day.atStartOfDay().plusMinutes(shift.from())))
                .limit(most + 1L)
                .map(date -> new Resumption(timeOf(date), date))
                .toList();
        return shifts.size() > most ? List.of() : shifts;
    }

    private static long secondOf(LocalDateTime date) {
        return date.toEpochSecond(ZoneOffset.UTC);
    }
}
