package org.shoplab.formats.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Breakdowns;
import org.shoplab.engine.shop.Group;
import org.shoplab.formats.reading.Findings;

/**
 * Says what a new version does to the groups. It goes by the groups before and after, so that it cannot claim what did not happen.
 *
 * @param before the current version's, in the new unit
 * @param named those that the file names
 */
record PlantNotes(Map<String, Group> before, Map<String, Group> after, Map<String, Station> named, Findings findings) {
    void write() {
        noteNewGroups();
        noteChanges();
        noteEach(
                group -> !named.containsKey(group.name()),
                "the file does not name %s. Such a group stays as it is, until it is removed in the editor.");
        noteEach(
                group -> {
                    Station station = named.get(group.name());
                    return group.breakdowns() != null && station != null && station.hasBlankFailures();
                },
                "empty cells leave the failures of %s as they are. For a group that no longer fails, enter \""
                        + Station.NO_FAILURES + "\" as its mtbf.");
        noteEach(this::losesMachinesWithFields, "the last machines of %s go, with their names, families and downtime.");
    }

    private boolean losesMachinesWithFields(Group group) {
        int machines = after.getOrDefault(group.name(), group).machines();
        return !group.withMachines(machines).withMachines(group.machines()).equals(group);
    }

    private void noteEach(Predicate<Group> applies, String sentence) {
        List<String> names =
                before.values().stream().filter(applies).map(Group::name).toList();
        if (!names.isEmpty()) {
            findings.report(sentence.formatted(Words.listed(names, "and")));
        }
    }

    private void noteNewGroups() {
        List<String> added = after.values().stream()
                .filter(group -> !before.containsKey(group.name()))
                .map(group -> "%s (%s%s)"
                        .formatted(
                                Words.quoted(group.name()),
                                Words.count(group.machines(), "machine"),
                                group.breakdowns() == null ? ", no failures" : ""))
                .toList();
        if (!added.isEmpty()) {
            findings.report(
                    "the shop gets %s: %s. If that is only another name for a group that it has, choose that group."
                            .formatted(Words.count(added.size(), "new group"), Words.listed(added, "and")));
        }
    }

    private void noteChanges() {
        List<String> changes = new ArrayList<>();
        before.forEach((name, earlier) -> {
            Group later = after.getOrDefault(name, earlier);
            compare(
                    changes,
                    name + "'s machines",
                    Integer.toString(earlier.machines()),
                    Integer.toString(later.machines()));
            compare(changes, name + "'s mtbf", figure(earlier, Breakdowns::mtbf), figure(later, Breakdowns::mtbf));
            compare(
                    changes,
                    name + "'s repair time",
                    figure(earlier, Breakdowns::repairTime),
                    figure(later, Breakdowns::repairTime));
        });
        findings.report(
                changes.isEmpty()
                        ? "every group of the current version keeps its machines and failures."
                        : "the file changes %s. The groups keep their other machines and failures."
                                .formatted(Words.listed(changes, "and")));
    }

    private static void compare(List<String> changes, String what, String earlier, String later) {
        if (!earlier.equals(later)) {
            changes.add("%s from %s to %s".formatted(what, earlier, later));
        }
    }

    private static String figure(Group group, ToDoubleFunction<Breakdowns> figure) {
        Breakdowns breakdowns = group.breakdowns();
        return breakdowns == null ? Station.NO_FAILURES : Numbers.plain(figure.applyAsDouble(breakdowns));
    }
}
