package org.shoplab.engine.factory;

import static java.util.Objects.requireNonNull;
import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Availability;
import org.shoplab.engine.calendar.AvailabilityBuilder;
import org.shoplab.engine.calendar.Hours;
import org.shoplab.engine.calendar.Span;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.calendar.WeeklyHours;
import org.shoplab.engine.shop.Crew;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Opening;
import org.shoplab.engine.shop.Staffing;

/** When each machine is open and how many people each crew has. Machines that keep the same hours share one object. */
public final class PlantHours {

    private record Calendar(@Nullable Hours hours, List<Span> overtime, List<Span> downtime) {}

    private static final Calendar OF_THE_SHOP = new Calendar(null, List.of(), List.of());

    private final Layout layout;
    private final @Nullable Timeline timeline;
    private final Map<Calendar, Availability> built = new HashMap<>();
    private final Availability ofShop;
    private final Availability[] ofMachine;
    private final Availability[] ofWaits;
    private final Availability[] ofCrew;
    private final boolean[] differs;
    private final int[] statedCrew;
    private final int[] crewOf;
    private final double[] pace;
    private final double[] waitPace;
    private final BitSet shopMinutes;
    private final AvailabilityBuilder.Budget budget = new AvailabilityBuilder.Budget();

    /** Without a timeline, nothing ever closes. That also holds in shop time, where all keep the shop's hours. */
    PlantHours(Layout layout, @Nullable Timeline timeline) {
        this.layout = layout;
        this.timeline = timeline;
        ofShop = build(OF_THE_SHOP);
        built.put(OF_THE_SHOP, ofShop);
        shopMinutes = weekOf(null).minutes();
        ofMachine = new Availability[layout.machineCount()];
        ofWaits = new Availability[layout.groupCount()];
        differs = new boolean[ofWaits.length];
        ofCrew = layout.shop().crews().stream().map(this::build).toArray(Availability[]::new);
        statedCrew = new int[ofWaits.length];
        pace = new double[ofWaits.length];
        waitPace = new double[ofWaits.length];
        Map<String, Integer> crewNumbers = new HashMap<>();
        layout.shop().crews().forEach(crew -> crewNumbers.put(crew.name(), crewNumbers.size()));
        for (int group = 0; group < ofWaits.length; group++) {
            Staffing staffing = layout.group(group).staffing();
            statedCrew[group] = staffing == null ? NONE : requireNonNull(crewNumbers.get(staffing.crew()));
            openMachines(group);
            setPace(group);
        }
        crewOf = crewsThatCanRunShort();
    }

    private void openMachines(int group) {
        Opening opening = layout.group(group).opening();
        ofWaits[group] = shared(new Calendar(opening.hours(), List.of(), List.of()));
        differs[group] = !ofWaits[group].equals(ofShop);
        for (int machine = layout.firstMachine(group); machine <= layout.lastMachine(group); machine++) {
            int number = layout.machineNumber(machine);
            List<Span> downtime = opening.downtime().stream()
                    .filter(stop -> stop.machine() == null || stop.machine() == number)
                    .map(Opening.Downtime::span)
                    .toList();
            ofMachine[machine] = shared(new Calendar(opening.hours(), opening.overtime(), downtime));
            differs[group] |= !ofMachine[machine].equals(ofShop);
        }
    }

    private Availability shared(Calendar calendar) {
        return built.computeIfAbsent(calendar, first -> {
            Availability own = build(calendar);
            return own.isTheSameAs(ofShop) ? ofShop : own;
        });
    }

    private Availability build(Calendar calendar) {
        if (timeline == null) {
            return Availability.ALWAYS;
        }
        AvailabilityBuilder open = new AvailabilityBuilder(
                        timeline,
                        Stream.concat(calendar.overtime.stream(), calendar.downtime.stream())
                                .toList(),
                        budget)
                .add(calendar.hours, 1);
        calendar.overtime.forEach(span -> open.add(span, 1));
        open.limitTo(1);
        calendar.downtime.forEach(span -> open.add(span, -1));
        return open.build();
    }

    private Availability build(Crew crew) {
        if (timeline == null) {
            return Availability.constant(
                    crew.shifts().stream().mapToInt(Crew.Team::size).sum());
        }
        List<Span> exceptions = Stream.concat(
                        crew.overtime().stream(), crew.shifts().stream().flatMap(shift -> shift.absences().stream()))
                .map(Crew.People::span)
                .toList();
        AvailabilityBuilder people = new AvailabilityBuilder(timeline, exceptions, budget);
        for (Crew.Team shift : crew.shifts()) {
            AvailabilityBuilder present =
                    new AvailabilityBuilder(timeline, exceptions, budget).add(shift.hours(), shift.size());
            shift.absences().forEach(absent -> present.add(absent.span(), -absent.size()));
            people.add(present.limitTo(shift.size()));
        }
        crew.overtime().forEach(extra -> people.add(extra.span(), extra.size()));
        return people.build();
    }

    private void setPace(int group) {
        Hours hours = layout.group(group).opening().hours();
        if (hours == null && statedCrew[group] == NONE) {
            pace[group] = 1;
            waitPace[group] = 1;
            return;
        }
        BitSet open =
                hours == null ? (BitSet) shopMinutes.clone() : hours.week().minutes();
        waitPace[group] = (double) shopMinutes.cardinality() / open.cardinality();
        if (layout.group(group).needsAPersonToRun()) {
            BitSet staffed = new BitSet();
            layout.shop().crews().get(statedCrew[group]).shifts().stream()
                    .filter(shift -> shift.size() > 0)
                    .forEach(shift -> staffed.or(weekOf(shift.hours()).minutes()));
            open.and(staffed);
        }
        pace[group] = (double) shopMinutes.cardinality() / open.cardinality();
    }

    private WeeklyHours weekOf(@Nullable Hours hours) {
        return hours != null
                ? hours.week()
                : timeline == null ? WeeklyHours.ALWAYS : timeline.calendar().hours();
    }

    /** A crew that always has a person for each of its open machines changes nothing. */
    private int[] crewsThatCanRunShort() {
        List<Map<Availability, Integer>> machines = Stream.<Map<Availability, Integer>>generate(LinkedHashMap::new)
                .limit(ofCrew.length)
                .toList();
        for (int machine = 0; machine < ofMachine.length; machine++) {
            int crew = statedCrew[layout.groupOfMachine(machine)];
            if (crew != NONE) {
                machines.get(crew).merge(ofMachine[machine], 1, Integer::sum);
            }
        }
        int[] ifShort = IntStream.range(0, ofCrew.length)
                .map(crew -> ofCrew[crew].covers(machines.get(crew)) ? NONE : crew)
                .toArray();
        return Arrays.stream(statedCrew)
                .map(crew -> crew == NONE ? NONE : ifShort[crew])
                .toArray();
    }

    public Availability ofShop() {
        return ofShop;
    }

    public Availability ofMachine(int machine) {
        return ofMachine[machine];
    }

    /** The hours that a wait or a patience counts: the group's, with no regard to overtime or downtime. */
    public Availability ofWaits(int group) {
        return ofWaits[group];
    }

    public Availability ofCrew(int crew) {
        return ofCrew[crew];
    }

    public int crewCount() {
        return ofCrew.length;
    }

    /** The crew that the group may have to wait for, or {@link Layout#NONE}. */
    public int crewOf(int group) {
        return crewOf[group];
    }

    /** The crew that works the group, even if it never runs short; or {@link Layout#NONE}. */
    public int statedCrewOf(int group) {
        return statedCrew[group];
    }

    public boolean differsFromTheShop(int group) {
        return differs[group];
    }

    boolean everCloses(int group) {
        return IntStream.rangeClosed(layout.firstMachine(group), layout.lastMachine(group))
                .anyMatch(machine -> !ofMachine[machine].isAlwaysOpen());
    }

    double pace(int group) {
        return pace[group];
    }

    /** The share of a run that falls in the shop's hours, if it may start at any open minute of the group and never pauses. */
    double paceOfALoad(int group, double run) {
        if (timeline == null) {
            return 1;
        }
        int week = WeeklyHours.MINUTES_IN_A_WEEK;
        int minutes = (int) Math.min(week, Math.ceil(run * timeline.secondsInAUnit() / 60));
        int[] workedBefore = new int[2 * week + 1];
        for (int minute = 0; minute < 2 * week; minute++) {
            workedBefore[minute + 1] = workedBefore[minute] + (shopMinutes.get(minute % week) ? 1 : 0);
        }
        double worked = weekOf(layout.group(group).opening().hours()).minutes().stream()
                .map(start -> workedBefore[start + minutes] - workedBefore[start])
                .average()
                .orElseThrow();
        // A furnace that works only while the shop is closed still takes its days.
        return Math.max(worked / minutes, (double) shopMinutes.cardinality() / week);
    }

    /** The shop time that passes, in an ordinary week, for each unit of a wait after the group. */
    public double waitPace(int group) {
        return waitPace[group];
    }
}
