package org.shoplab.engine.factory;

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
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Crew;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Opening;
import org.shoplab.engine.shop.Staffing;

/** When each machine is open and how many people each crew has. Machines that keep the same hours share one object. */
public final class PlantHours {
    /** In all calendars together. Each takes 20 bytes. */
    private static final int MOST_CHANGES = 1_000_000;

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
    private int changes;

    PlantHours(Layout layout) {
        this.layout = layout;
        timeline = layout.shop().timeline();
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
        List<String> crewNames = layout.shop().crews().stream().map(Crew::name).toList();
        for (int group = 0; group < ofWaits.length; group++) {
            Staffing staffing = layout.group(group).staffing();
            statedCrew[group] = staffing == null ? NONE : crewNames.indexOf(staffing.crew());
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
                                .toList())
                .add(calendar.hours, 1);
        calendar.overtime.forEach(span -> open.add(span, 1));
        open.limitTo(1);
        calendar.downtime.forEach(span -> open.add(span, -1));
        return counted(open.build());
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
        AvailabilityBuilder people = new AvailabilityBuilder(timeline, exceptions);
        for (Crew.Team shift : crew.shifts()) {
            AvailabilityBuilder present =
                    new AvailabilityBuilder(timeline, exceptions).add(shift.hours(), shift.size());
            shift.absences().forEach(absent -> present.add(absent.span(), -absent.size()));
            people.add(present.limitTo(shift.size()));
        }
        crew.overtime().forEach(extra -> people.add(extra.span(), extra.size()));
        return counted(people.build());
    }

    private Availability counted(Availability availability) {
        changes += availability.listedChanges();
        if (changes > MOST_CHANGES) {
            throw new InputException(
                    "the groups and crews have more than %s before their last holiday, overtime, downtime or absence. Remove those that lie years ahead."
                            .formatted(Words.count(MOST_CHANGES, "shift change")));
        }
        return availability;
    }

    private void setPace(int group) {
        Hours hours = layout.group(group).opening().hours();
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

    double paceWithoutPause() {
        return (double) shopMinutes.cardinality() / WeeklyHours.MINUTES_IN_A_WEEK;
    }

    /** The shop time that passes, in an ordinary week, for each unit of a wait after the group. */
    public double waitPace(int group) {
        return waitPace[group];
    }
}
