package org.shoplab.testing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shoplab.engine.calendar.Hours;
import org.shoplab.engine.calendar.Span;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.calendar.WeeklyHours;
import org.shoplab.engine.calendar.WorkingCalendar;
import org.shoplab.engine.shop.Batch;
import org.shoplab.engine.shop.Breakdowns;
import org.shoplab.engine.shop.Crew;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Opening;
import org.shoplab.engine.shop.SetupRules;
import org.shoplab.engine.shop.Staffing;
import org.shoplab.testing.Dice.Feature;

/** The calendar, crews and groups of a random factory. */
final class RandomPlant {
    /** In each, the working days are of one length, so that times can be in days. */
    private static final List<String> CALENDARS = List.of(
            "Mon-Fri 06:00-14:00", "Mon-Fri 06:00-22:00", "Mon-Sat 07:00-11:00, 12:00-16:00", "Sun-Thu 22:00-06:00");

    private static final List<String> HOURS = List.of(
            "always",
            "always",
            "Mon-Fri 06:00-14:00",
            "Mon-Fri 14:00-22:00",
            "Mon-Sat 22:00-08:00",
            "Mon-Sun 00:00-24:00",
            "Mon-Fri 07:00-11:30, 12:00-15:30; Sat 06:00-12:00");

    private final Dice dice;
    private final WorkingCalendar calendar;
    private final List<Crew> crews = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();

    RandomPlant(Dice dice) {
        this.dice = dice;
        List<LocalDate> holidays = dice.has(Feature.HOLIDAYS)
                ? dice.some(1, 2, () -> dice.start().toLocalDate().plusDays(dice.between(-1, 4)))
                : List.of();
        calendar = new WorkingCalendar(
                dice.has(Feature.CALENDAR) ? WeeklyHours.parse(dice.pick(CALENDARS)) : WeeklyHours.ALWAYS, holidays);
        for (int left = dice.has(Feature.CREWS) ? dice.between(1, 2) : 0; left > 0; left--) {
            crews.add(new Crew("C" + crews.size(), dice.some(1, 3, this::shift), people()));
        }
        for (int left = dice.between(1, 5); left > 0; left--) {
            String name = "G" + groups.size();
            groups.add(dice.shows(Feature.OUTSIDE, 5) ? supplier(name) : group(name));
        }
    }

    Timeline timeline() {
        return dice.start() == null ? null : new Timeline(dice.start(), calendar, dice.unit());
    }

    List<Crew> crews() {
        return crews;
    }

    List<Group> groups() {
        return groups;
    }

    private Crew.Team shift() {
        return new Crew.Team(dice.oneIn(2) ? null : hours(), dice.oneIn(3) ? 2 : 1, people());
    }

    private List<Crew.People> people() {
        return dice.start() != null && dice.oneIn(3)
                ? dice.some(1, 2, () -> new Crew.People(dice.span(), dice.between(1, 2)))
                : List.of();
    }

    private Hours hours() {
        return dice.start() == null ? Hours.ALWAYS : Hours.parse(dice.pick(HOURS));
    }

    private Group supplier(String name) {
        Hours hours = calendar.equals(WorkingCalendar.ALWAYS) && dice.oneIn(2) ? null : hours();
        return new Group(name, 1, breakdowns(), List.of(), opening(hours, 0), SetupRules.NONE, null, null, true);
    }

    private Group group(String name) {
        int machines = dice.oneIn(3) ? dice.between(2, 3) : 1;
        Hours hours = dice.shows(Feature.OWN_HOURS, 2) ? hours() : null;
        Batch batch = dice.shows(Feature.BATCHES, 3) ? batch() : null;
        return new Group(
                name,
                machines,
                breakdowns(),
                List.of(),
                opening(hours, machines),
                setups(machines),
                staffing(hours, batch),
                batch,
                false);
    }

    private Breakdowns breakdowns() {
        return dice.shows(Feature.BREAKDOWNS, 2) ? new Breakdowns(1 + 5 * dice.time(8), dice.time(2)) : null;
    }

    private Opening opening(Hours hours, int machines) {
        List<Span> overtime = dice.shows(Feature.OVERTIME, 2) ? dice.some(1, 2, dice::span) : List.of();
        List<Opening.Downtime> downtime =
                dice.shows(Feature.DOWNTIME, 2) ? dice.some(1, 2, () -> downtime(machines)) : List.of();
        return new Opening(hours, overtime, downtime);
    }

    private Opening.Downtime downtime(int machines) {
        Integer machine = machines > 0 && dice.oneIn(2) ? Integer.valueOf(dice.between(1, machines)) : null;
        return new Opening.Downtime(dice.span(), machine);
    }

    private SetupRules setups(int machines) {
        Map<String, SetupRules.Changeover> changeovers = new LinkedHashMap<>();
        for (int left = dice.shows(Feature.CHANGEOVERS, 2) ? dice.between(1, 5) : 0; left > 0; left--) {
            String from = dice.oneIn(3) ? null : dice.family();
            String to = dice.oneIn(3) ? null : dice.family();
            if (from == null || !from.equals(to)) {
                changeovers.put(from + " " + to, new SetupRules.Changeover(from, to, dice.time(3)));
            }
        }
        return new SetupRules(
                List.copyOf(changeovers.values()),
                dice.shows(Feature.SETUPS, 2) ? dice.pick(List.of(0.25, 0.5, 1.0)) : 0,
                dice.shows(Feature.FAMILIES, 2) ? dice.some(machines, machines, dice::family) : List.of());
    }

    /** No job is larger than 2. */
    private Batch batch() {
        int capacity = dice.between(2, 5);
        return dice.oneIn(2)
                ? new Batch(capacity, 0, null)
                : new Batch(capacity, dice.between(1, capacity), dice.time(8));
    }

    private Staffing staffing(Hours hours, Batch batch) {
        List<Crew> able = crews.stream()
                .filter(crew -> crew.shifts().stream()
                        .anyMatch(shift -> week(shift.hours()).overlaps(week(hours))))
                .toList();
        if (able.isEmpty() || dice.oneIn(4)) {
            return null;
        }
        return new Staffing(
                dice.pick(able).name(), batch != null || dice.oneIn(3) ? Staffing.Attend.SETUP : Staffing.Attend.RUN);
    }

    private WeeklyHours week(Hours hours) {
        return hours == null ? calendar.hours() : hours.week();
    }
}
