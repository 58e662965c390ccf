package org.shoplab.formats.tables;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Unit;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Batch;
import org.shoplab.engine.shop.Breakdowns;
import org.shoplab.engine.shop.Crew;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.SetupRules;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.FieldsInUse;
import org.shoplab.formats.reading.Findings;
import org.shoplab.formats.reading.TimeSettings;

/** What a new version takes over from the one that it replaces, since tables cannot say it: the crews and the groups' fields. */
final class PreviousVersion {
    private final @Nullable Shop shop;
    private final TimeSettings settings;
    private final Findings findings;
    private final FieldsInUse fields;
    private final Spellings<Group> groups = new Spellings<>();

    /** By their earlier names, the names of the groups that the file has too. */
    private final Map<String, String> successors = new HashMap<>();

    /** With no shop, there is nothing to take over. */
    PreviousVersion(@Nullable Shop shop, TimeSettings settings, Findings findings) {
        this.shop = shop;
        this.settings = settings;
        this.findings = findings;
        fields = shop == null ? FieldsInUse.NONE : FieldsInUse.in(shop);
        if (shop != null) {
            shop.groups().forEach(group -> groups.put(group.name(), group));
        }
    }

    List<Crew> crews() {
        return shop == null ? List.of() : shop.crews();
    }

    /** The group of this name, or of one like it that the file does not use, under this name and in the new unit. */
    Optional<Group> successorOf(String name, Predicate<String> isInTheFile) {
        return groups.exactly(name)
                .or(() -> groups.like(name).filter(isInTheFile.negate()).flatMap(groups::exactly))
                .map(earlier -> {
                    successors.put(earlier.name(), name);
                    return converted(earlier, name);
                });
    }

    /** For a file with no list of machines. A factory keeps the groups that no routing names, as an alternative's may be. */
    Map<String, Group> inItsOrder(Map<String, Group> named) {
        Map<String, Group> ordered = new LinkedHashMap<>();
        for (Group earlier : groups.all()) {
            String name = successors.get(earlier.name());
            if (name != null) {
                ordered.put(name, requireNonNull(named.get(name)));
            } else if (!fields.isEmpty()) {
                ordered.put(earlier.name(), converted(earlier, earlier.name()));
            }
        }
        named.forEach(ordered::putIfAbsent);
        return ordered;
    }

    private Group converted(Group group, String name) {
        Breakdowns breakdowns = group.breakdowns();
        SetupRules setups = group.setups();
        Batch batch = group.batch();
        return new Group(
                name,
                group.machines(),
                breakdowns == null
                        ? null
                        : new Breakdowns(converted(breakdowns.mtbf()), converted(breakdowns.repairTime())),
                group.machineNames(),
                group.opening(),
                new SetupRules(
                        setups.changeovers().stream()
                                .map(one -> new SetupRules.Changeover(one.from(), one.to(), converted(one.time())))
                                .toList(),
                        setups.sameFamily(),
                        setups.families()),
                group.staffing(),
                batch == null || batch.patience() == null
                        ? batch
                        : new Batch(batch.capacity(), batch.minimum(), converted(batch.patience())),
                group.outside());
    }

    private double converted(double time) {
        Optional<Unit> from = Unit.find(requireNonNull(shop).timeUnit());
        Optional<Unit> to = Unit.find(settings.unit());
        return from.isEmpty() || to.isEmpty() ? time : from.get().convert(time, to.get(), settings.calendar());
    }

    /** For a file with a list of machines, which decides what groups there are. */
    void noteUnlisted() {
        List<String> gone = groups.all().stream()
                .filter(group -> !successors.containsKey(group.name()))
                .filter(group -> fields.ofGroups().stream().anyMatch(field -> field.isStatedIn(group)))
                .map(Group::name)
                .toList();
        if (!gone.isEmpty()) {
            findings.note(new InputException(
                    "the list of machines lacks %s, so the new version does too, and no hours, crew or other field of such a group is kept."
                            .formatted(Words.listed(gone, "and"))));
        }
    }

    void noteKeptAndLost() {
        FieldsInUse kept = fields.ofThePlant();
        if (!kept.isEmpty()) {
            findings.note(new InputException("from the current version, the shop keeps %s.".formatted(kept.words())));
        }
        FieldsInUse lost = fields.ofTheJobs();
        if (!lost.isEmpty()) {
            findings.note(new InputException(
                    "tables do not carry %s. The current version has these, and the new one will not. To keep them, import a JSON document."
                            .formatted(lost.words())));
        }
    }
}
