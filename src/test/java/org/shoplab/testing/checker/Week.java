package org.shoplab.testing.checker;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shoplab.engine.calendar.Shift;
import org.shoplab.engine.calendar.WeeklyHours;

/** 1 during the shifts of every week, less those that begin on a holiday. */
final class Week implements Count {
    private static final long DAY = 86_400;

    private final WeeklyHours hours;
    private final List<LocalDate> holidays;
    private final LocalDateTime start;
    private final double secondsInAUnit;
    private final Map<Long, List<Count>> shiftsByDay = new HashMap<>();

    Week(WeeklyHours hours, List<LocalDate> holidays, LocalDateTime start, double secondsInAUnit) {
        this.hours = hours;
        this.holidays = holidays;
        this.start = start;
        this.secondsInAUnit = secondsInAUnit;
    }

    @Override
    public int at(double time) {
        int open = 0;
        for (Count shift : shiftsAround(dayOf(time))) {
            open += shift.at(time);
        }
        return open;
    }

    @Override
    public double steadyUntil(double time) {
        double next = timeOf(dayOf(time) + 2, 0);
        for (Count shift : shiftsAround(dayOf(time))) {
            next = Math.min(next, shift.steadyUntil(time));
        }
        return next;
    }

    /** Yesterday's night shift may still be on, and rounding at midnight may make it tomorrow already. */
    private List<Count> shiftsAround(long today) {
        return shiftsByDay.computeIfAbsent(today, unknown -> {
            List<Count> shifts = new ArrayList<>();
            for (long day = today - 1; day <= today + 1; day++) {
                LocalDate date = start.toLocalDate().plusDays(day);
                if (!holidays.contains(date)) {
                    for (Shift shift : hours.days().get(date.getDayOfWeek().getValue() - 1)) {
                        shifts.add(Count.between(timeOf(day, shift.from()), timeOf(day, shift.to()), 1));
                    }
                }
            }
            return shifts;
        });
    }

    private long dayOf(double time) {
        return (long) Math.floor((time * secondsInAUnit + start.toLocalTime().toSecondOfDay()) / DAY);
    }

    private double timeOf(long day, int minute) {
        return (double) (day * DAY + 60L * minute - start.toLocalTime().toSecondOfDay()) / secondsInAUnit;
    }
}
