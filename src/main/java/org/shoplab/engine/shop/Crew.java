package org.shoplab.engine.shop;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Hours;
import org.shoplab.engine.calendar.Span;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Range;

/** People who work machines. It has the sum of its shifts and its overtime. */
public record Crew(String name, List<Team> shifts, List<People> overtime) {
    public static final Range SIZE = new Range(0, Shop.MOST_MACHINES);

    /**
     * The people of one shift.
     *
     * @param hours absent for the shop's
     */
    public record Team(@Nullable Hours hours, int size, List<People> absences) {
        public static final Team ONE_PERSON = new Team(null, 1, List.of());

        public Team {
            SIZE.checkWhole("the size", size);
            absences = List.copyOf(absences);
        }
    }

    /** So many people who are absent, or who work overtime. */
    public record People(Span span, int size) {
        public People {
            SIZE.checkWhole("the size", size);
        }
    }

    public Crew {
        Names.check("the name", name);
        shifts = List.copyOf(shifts);
        overtime = List.copyOf(overtime);
    }

    public Crew withEachShiftOf(int size) {
        return new Crew(
                name,
                shifts.stream()
                        .map(shift -> new Team(shift.hours, size, shift.absences))
                        .toList(),
                overtime);
    }

    boolean needsAStart() {
        return !overtime.isEmpty()
                || shifts.stream()
                        .anyMatch(shift ->
                                !shift.absences.isEmpty() || (shift.hours != null && shift.hours.keepsHolidays()));
    }
}
