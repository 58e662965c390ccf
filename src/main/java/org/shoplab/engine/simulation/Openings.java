package org.shoplab.engine.simulation;

import static org.shoplab.engine.shop.Layout.NONE;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shoplab.engine.calendar.Availability;
import org.shoplab.engine.calendar.IsoDates;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.factory.PlantHours;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Layout;

/** Follows the plant's hours through a replication, and tells of each machine that opens or closes and each change in a crew. */
final class Openings {
    /** The machines that keep some hours, or else one crew. */
    private record Track(Availability hours, List<Integer> machines, int crew) {}

    private final Floor floor;
    private final MachineWork work;
    private final List<Track> tracks = new ArrayList<>();
    private final int[] nextChange;
    private final Timers changes = new Timers();
    private final double regularBy;
    private final double week;
    private final double endOfDates;

    Openings(Floor floor, MachineWork work) {
        this.floor = floor;
        this.work = work;
        CompiledShop compiled = floor.model().compiled();
        if (!compiled.isPlain()) {
            addTracks(compiled);
        }
        nextChange = new int[tracks.size()];
        regularBy = tracks.stream()
                .mapToDouble(track -> track.hours.regularBy())
                .max()
                .orElse(0);
        Timeline timeline = compiled.layout().shop().timeline();
        week = timeline == null ? 0 : timeline.wallTime(timeline.start().plusWeeks(1));
        endOfDates = timeline == null
                ? 0
                : timeline.wallTime(LocalDate.of(IsoDates.LAST_YEAR + 1, 1, 1).atStartOfDay());
    }

    private void addTracks(CompiledShop compiled) {
        Layout layout = compiled.layout();
        PlantHours hours = compiled.hours();
        IntStream.range(0, layout.machineCount())
                .filter(machine -> !compiled.isOutside(layout.groupOfMachine(machine)))
                .boxed()
                .collect(Collectors.groupingBy(hours::ofMachine, LinkedHashMap::new, Collectors.toList()))
                .forEach((shared, machines) -> tracks.add(new Track(shared, machines, NONE)));
        IntStream.range(0, layout.groupCount())
                .map(hours::crewOf)
                .filter(crew -> crew != NONE)
                .distinct()
                .forEach(crew -> tracks.add(new Track(hours.ofCrew(crew), List.of(), crew)));
    }

    void reset() {
        changes.clear();
        Arrays.fill(nextChange, 0);
        for (int track = 0; track < nextChange.length; track++) {
            changes.add(track, 0);
        }
    }

    double nextTime() {
        return changes.nextTime();
    }

    /** Whether the changes still to come can only repeat what has been since this time. */
    boolean onlyRepeatSince(double clockTime) {
        return nextTime() > Math.max(clockTime, regularBy) + week;
    }

    void catchUp(double latest) {
        while (changes.nextTime() <= latest) {
            if (changes.nextTime() > endOfDates) {
                throw new InputException(
                        "the work would not end before the year %s. Check the times, their unit and the hours."
                                .formatted(IsoDates.LAST_YEAR + 1));
            }
            floor.advanceClockTo(changes.nextTime());
            int number = changes.removeNext();
            Track track = tracks.get(number);
            int level = track.hours.levelAfter(nextChange[number]++);
            changes.add(number, track.hours.timeOf(nextChange[number]));
            for (int machine : track.machines) {
                work.setOpen(machine, level > 0);
            }
            if (track.crew != NONE) {
                work.setCrewSize(track.crew, level);
            }
        }
    }
}
