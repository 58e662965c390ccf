package org.shoplab.formats.tables;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.reading.Findings;

/** The machine groups: those of a list of machines, or without one those that the routings name, and all of the current version's. */
final class Plant {
    private final Cells cells;
    private final Findings findings;
    private final Map<String, Group> current;
    private final GroupMatcher matcher;
    private final Spellings<Station> stations = new Spellings<>();
    private final Set<String> listed = new HashSet<>();
    private final Set<String> unknown = new HashSet<>();
    private @Nullable String listName;
    private boolean listsCounts;

    /** Takes the current version's groups by name, in the new unit. For a new shop there are none. */
    Plant(Cells cells, Map<String, Group> current, GroupMatcher matcher) {
        this.cells = cells;
        this.current = current;
        this.matcher = matcher;
        findings = cells.findings();
    }

    void readList(SheetTable table) {
        listName = table.name();
        listsCounts |= table.has(Meaning.MACHINES);
        DataLines.ofList(
                table,
                cells,
                "machine",
                "List it once, with its number of machines.",
                name -> stations.exactly(name).map(station -> station.place),
                (name, line) -> {
                    listed.add(name);
                    add(name, line.place()).describe(line, cells);
                });
    }

    /** The group that an operation names. Absent after a fault. */
    Optional<Station> find(String name, Place place) {
        // Two groups of the current version stay two, however alike their names.
        Optional<Station> known = matcher.isAGroup(name)
                        && stations.like(name).filter(matcher::isAGroup).isPresent()
                ? stations.exactly(name)
                : stations.find("machine", name, place, findings);
        if (listName == null) {
            Station station = known.orElseGet(() -> add(name, place));
            station.countSpelling(name);
            return Optional.of(station);
        }
        if (known.isPresent() || unknown.contains(name)) {
            return known;
        }
        if (matcher.recognises(name)) {
            return Optional.of(add(name, place));
        }
        unknown.add(name);
        String fault = "the machine %s is not in the list of machines in %s".formatted(Words.quoted(name), listName);
        if (current.isEmpty()) {
            findings.add(place.say(fault + ". "
                    + Words.suggestion(name, stations.names()).orElse("Add it there, or leave that table out.")));
        } else {
            matcher.ask(name, place, fault + ", nor in the current version.");
        }
        return Optional.empty();
    }

    boolean knows(String name) {
        return stations.exactly(name).isPresent() || matcher.isAGroup(name);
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

    /**
     * By name. The current version's groups keep their order, unless a list names them all. Any others follow in the list's
     * order, or else in the order of first use.
     */
    Map<String, Group> groups(Collection<Station> inOrderOfUse) {
        Map<String, Station> named = byGroup(listName == null ? inOrderOfUse : stations.all());
        boolean listsAll = stations.all().stream()
                        .filter(station -> station.isListed() && current.containsKey(station.name()))
                        .map(Station::name)
                        .distinct()
                        .count()
                == current.size();
        Set<String> order = new LinkedHashSet<>(listsAll ? named.keySet() : current.keySet());
        order.addAll(named.keySet());
        Map<String, Group> groups = new LinkedHashMap<>();
        for (String name : order) {
            Group kept = current.getOrDefault(name, new Group(name, 1, null));
            Station station = named.get(name);
            groups.put(name, station == null ? kept : station.appliedTo(kept, findings));
            if (station != null && !current.containsKey(name)) {
                noteOnNewGroup(station);
            }
        }
        if (!current.isEmpty() && !findings.hasFaults()) {
            new PlantNotes(current, groups, named, findings).write();
        }
        return groups;
    }

    /** Gives each station its group's name, and joins those of one group. */
    private Map<String, Station> byGroup(Collection<Station> inOrder) {
        Map<String, Place> names = new LinkedHashMap<>();
        inOrder.forEach(station -> names.put(station.usualSpelling(), station.place));
        Map<String, String> matched = matcher.match(names, listed);
        Map<String, Station> byGroup = new LinkedHashMap<>();
        for (Station station : inOrder) {
            station.rename(matched.getOrDefault(station.usualSpelling(), station.name()));
            Station first = byGroup.putIfAbsent(station.name(), station);
            if (first != null) {
                first.absorb(station, findings);
            }
        }
        return byGroup;
    }

    private void noteOnNewGroup(Station station) {
        String name = station.name();
        if (listsCounts && !station.statesItsMachines()) {
            findings.note(
                    "count",
                    () -> station.place.say("%s has no number of machines. Such a group gets one.".formatted(name)));
        }
        if (listName == null
                && Stream.of(name.split(" ?[/,|] ?| or ", -1)).anyMatch(part -> !part.equals(name) && knows(part))) {
            findings.note(station.place.say(
                    "%s is taken for a group of its own. A choice of machines needs the JSON document."
                            .formatted(Words.quoted(name))));
        }
    }
}
