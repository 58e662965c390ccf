package org.shoplab.formats.tables;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.shop.Breakdowns;
import org.shoplab.engine.shop.Group;
import org.shoplab.formats.reading.Findings;

/** A machine group as the rows describe it. */
final class Station {
    /** In place of the mtbf, it says that a group never fails, which an empty cell does not. */
    static final String NO_FAILURES = "none";

    final Place place;

    private final Map<String, Integer> spellings = new LinkedHashMap<>();
    private final Fact<Double> machines = new Fact<>();
    private final Fact<Double> mtbf = new Fact<>();
    private final Fact<Double> repairTime = new Fact<>();
    private boolean neverFails;
    private boolean hasColumnForFailures;
    private boolean isListed;
    private String name;

    Station(String name, Place place) {
        this.name = name;
        this.place = place;
    }

    /** Once the groups are made, that of its group. */
    String name() {
        return name;
    }

    void rename(String group) {
        name = group;
    }

    /** Whether a list of machines has a row for it. */
    boolean isListed() {
        return isListed;
    }

    void countSpelling(String spelling) {
        spellings.merge(spelling, 1, Integer::sum);
    }

    /** The spelling that most rows have. */
    String usualSpelling() {
        return spellings.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(name);
    }

    /** Takes whatever the row says about the group. A blank says nothing. */
    void describe(Line line, Cells cells) {
        Findings findings = cells.findings();
        isListed |= line.table().shape() == Shape.MACHINES;
        if (line.table().has(Meaning.MACHINES)) {
            offer(
                    machines,
                    "number of machines",
                    cells.number(line, Meaning.MACHINES, Group.MACHINES, its("number of machines")),
                    line.place(),
                    findings);
        }
        if (line.table().has(Meaning.MTBF) || line.table().has(Meaning.REPAIR_TIME)) {
            hasColumnForFailures = true;
            neverFails |= line.of(Meaning.MTBF).text().equalsIgnoreCase(NO_FAILURES);
            offer(mtbf, "mtbf", cells.time(line, Meaning.MTBF, Range.POSITIVE, its("mtbf")), line.place(), findings);
            offer(
                    repairTime,
                    "repair time",
                    cells.time(line, Meaning.REPAIR_TIME, Range.NOT_NEGATIVE, its("repair time")),
                    line.place(),
                    findings);
        }
    }

    /** Takes what the rows say of the same group under another name. */
    void absorb(Station other, Findings findings) {
        neverFails |= other.neverFails;
        hasColumnForFailures |= other.hasColumnForFailures;
        offer(
                machines,
                "number of machines",
                other.machines.value(),
                other.machines.place().orElse(place),
                findings);
        offer(mtbf, "mtbf", other.mtbf.value(), other.mtbf.place().orElse(place), findings);
        offer(
                repairTime,
                "repair time",
                other.repairTime.value(),
                other.repairTime.place().orElse(place),
                findings);
    }

    private void offer(Fact<Double> fact, String noun, Optional<Double> reading, Place here, Findings findings) {
        fact.offer(reading, Numbers::plain, its(noun), here, findings);
    }

    private String its(String noun) {
        return "the %s of %s".formatted(noun, name);
    }

    boolean statesItsMachines() {
        return machines.value().isPresent();
    }

    boolean hasBlankFailures() {
        return hasColumnForFailures
                && !neverFails
                && mtbf.value().isEmpty()
                && repairTime.value().isEmpty();
    }

    /** The group, changed in what the rows state and in nothing else. A fault is filed, and leaves that figure as it was. */
    Group appliedTo(Group group, Findings findings) {
        Group resized = machines.place()
                .orElse(place)
                .attempt(findings, () -> resized(group))
                .orElse(group);
        return mtbf.place()
                .or(repairTime::place)
                .orElse(place)
                .attempt(findings, () -> resized.withBreakdowns(breakdowns(neverFails ? null : group.breakdowns())))
                .orElse(resized);
    }

    private Group resized(Group group) {
        int count = machines.value().map(Double::intValue).orElse(group.machines());
        if (group.outside() && count > 1) {
            throw new InputException(
                    "%s is an outside group in the current version, with as many machines as are needed. Enter 1, or leave it blank."
                            .formatted(name));
        }
        return group.withMachines(count);
    }

    private @Nullable Breakdowns breakdowns(@Nullable Breakdowns kept) {
        return kept == null
                ? Breakdowns.of(mtbf.value().orElse(null), repairTime.value().orElse(null))
                : new Breakdowns(
                        mtbf.value().orElse(kept.mtbf()), repairTime.value().orElse(kept.repairTime()));
    }
}
