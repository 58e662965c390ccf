package org.shoplab.formats.tables;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Breakdowns;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.reading.Findings;

/** The machine groups: those of a list of machines, or without one, those that the routings name. */
final class Plant {
    /** A group as the rows describe it. */
    static final class Station {
        private final Place place;
        private final Map<String, Integer> spellings = new LinkedHashMap<>();
        private final Fact<Double> machines = new Fact<>();
        private final Fact<Double> mtbf = new Fact<>();
        private final Fact<Double> repairTime = new Fact<>();
        private String name;

        private Station(String name, Place place) {
            this.name = name;
            this.place = place;
        }

        /** Final once the groups are made. */
        String name() {
            return name;
        }
    }

    private final Cells cells;
    private final Findings findings;
    private final Spellings<Station> stations = new Spellings<>();
    private final Set<String> unknown = new HashSet<>();
    private @Nullable String listName;
    private boolean hasCounts;
    private boolean hasFailures;

    Plant(Cells cells) {
        this.cells = cells;
        findings = cells.findings();
    }

    void readList(SheetTable table) {
        listName = table.name();
        DataLines.ofList(
                table,
                cells,
                "machine",
                "List it once, with its number of machines.",
                name -> stations.exactly(name).map(station -> station.place),
                this::take);
    }

    private void take(String name, Line line) {
        if (line.table().has(Meaning.MACHINES)
                && !ColumnFinder.isFigure(line.of(Meaning.MACHINES).text())) {
            findings.note(
                    "count",
                    () -> line.place().say("%s has no number of machines. Such a group gets one.".formatted(name)));
        }
        describe(add(name, line.place()), line);
    }

    /** The group that an operation names. Absent after a fault. */
    Optional<Station> find(String name, Place place) {
        Optional<Station> known = stations.find("machine", name, place, findings);
        if (listName == null) {
            Station station = known.orElseGet(() -> add(name, place));
            station.spellings.merge(name, 1, Integer::sum);
            return Optional.of(station);
        }
        if (known.isEmpty() && unknown.add(name)) {
            findings.add(place.say("the machine %s is not in the list of machines in %s. %s"
                    .formatted(
                            Words.quoted(name),
                            listName,
                            Words.suggestion(name, stations.names())
                                    .orElse("Add it there, or leave that table out."))));
        }
        return known;
    }

    boolean knows(String name) {
        return stations.exactly(name).isPresent();
    }

    private Station add(String name, Place place) {
        if (stations.size() == Shop.MOST_MACHINES) {
            throw place.say("the shop has more than %s, which is the limit."
                    .formatted(Words.count(Shop.MOST_MACHINES, "machine")));
        }
        Station station = new Station(name, place);
        stations.put(name, station);
        return station;
    }

    /** A row of operations may say as much about its machine as a list does. */
    void describe(Station station, Line line) {
        if (Stream.of(Meaning.MACHINES, Meaning.MTBF, Meaning.REPAIR_TIME).noneMatch(line.table()::has)) {
            return;
        }
        hasCounts |= line.table().has(Meaning.MACHINES);
        hasFailures |= line.table().has(Meaning.MTBF) || line.table().has(Meaning.REPAIR_TIME);
        String count = "the number of machines of " + station.name;
        station.machines.offer(
                cells.number(line, Meaning.MACHINES, Group.MACHINES, count),
                Numbers::plain,
                count,
                line.place(),
                findings);
        String mtbf = "the mtbf of " + station.name;
        station.mtbf.offer(
                cells.time(line, Meaning.MTBF, Range.POSITIVE, mtbf), Numbers::plain, mtbf, line.place(), findings);
        String repair = "the repair time of " + station.name;
        station.repairTime.offer(
                cells.time(line, Meaning.REPAIR_TIME, Range.NOT_NEGATIVE, repair),
                Numbers::plain,
                repair,
                line.place(),
                findings);
    }

    /** By name, in the list's order or else in the order of first use. What the file has no column for stays as in the previous version. */
    Map<String, Group> groups(Collection<Station> inOrderOfUse, PreviousVersion previous) {
        Map<String, Group> groups = new LinkedHashMap<>();
        for (Station station : listName == null ? inOrderOfUse : stations.all()) {
            // The spelling that most rows have.
            station.spellings.entrySet().stream()
                    .max(Map.Entry.comparingByValue())
                    .ifPresent(usual -> station.name = usual.getKey());
            if (listName == null
                    && Stream.of(station.name.split(" ?[/,|] ?| or ", -1))
                            .anyMatch(part -> !part.equals(station.name) && knows(part))) {
                findings.note(station.place.say(
                        "%s is taken for a group of its own. A choice of machines needs the JSON document."
                                .formatted(Words.quoted(station.name))));
            }
            Place place = station.mtbf.place().or(station.repairTime::place).orElse(station.place);
            Breakdowns breakdowns = place.attempt(
                            findings,
                            () -> Breakdowns.of(
                                    station.mtbf.value().orElse(null),
                                    station.repairTime.value().orElse(null)))
                    .orElse(null);
            Group stated =
                    new Group(station.name, station.machines.value().orElse(1.0).intValue(), breakdowns);
            Group group = previous.successorOf(station.name, this::knows)
                    .flatMap(kept -> station.place.attempt(findings, () -> updated(kept, stated, station.place)))
                    .orElse(stated);
            groups.put(station.name, group);
        }
        if (listName != null) {
            previous.noteUnlisted();
            return groups;
        }
        return previous.inItsOrder(groups);
    }

    /** The previous version's group, with what the file says of it. */
    private Group updated(Group kept, Group stated, Place place) {
        if (!hasCounts || !hasFailures) {
            findings.note(new InputException(
                    listName == null && !hasCounts && !hasFailures
                            ? "the file has no list of machines, so the groups keep their machines and failures from the current version."
                            : "the file has no column for the groups' %s, so they keep those of the current version."
                                    .formatted(
                                            hasCounts
                                                    ? "failures"
                                                    : hasFailures ? "machines" : "machines and failures")));
        }
        int machines = hasCounts ? stated.machines() : kept.machines();
        if (kept.outside() && machines > 1) {
            throw new InputException(
                    "%s is an outside group in the current version, with as many machines as are needed. Enter 1, or leave it blank."
                            .formatted(kept.name()));
        }
        Group resized = kept.withMachines(machines);
        if (machines < kept.machines() && !resized.withMachines(kept.machines()).equals(kept)) {
            findings.note(
                    place.say("%s has fewer machines now. Its last ones go, with their names, families and downtime."
                            .formatted(kept.name())));
        }
        return hasFailures ? resized.withBreakdowns(stated.breakdowns()) : resized;
    }
}
