package org.shoplab.formats.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Crew;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.FieldsInUse;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Findings;
import org.shoplab.formats.reading.TimeSettings;
import org.shoplab.formats.text.TimeLabels;

/** The version that a file is to replace. Whatever the file does not state is taken from it, and noted. */
final class PreviousVersion {
    private static final String NONE = "none";

    private final Shop shop;
    private final TimeSettings settings;
    private final UnitChange units;
    private final Findings findings;

    /** The settings are the new version's. */
    PreviousVersion(Shop shop, TimeSettings settings, Findings findings) {
        this.shop = shop;
        this.settings = settings;
        this.findings = findings;
        units = new UnitChange(shop, settings);
    }

    List<Crew> crews() {
        return shop.crews();
    }

    /** By name and in their order, with their times in the new unit. */
    Map<String, Group> groups() {
        Map<String, Group> groups = new LinkedHashMap<>();
        shop.groups().forEach(group -> groups.put(group.name(), units.of(group)));
        return groups;
    }

    /**
     * The new version.
     *
     * @param columns the meanings that the file has columns for
     * @param assembly makes the shop from its jobs
     */
    Shop successor(List<Job> stated, Set<Meaning> columns, Function<List<Job>, Shop> assembly) {
        KeptJobs kept = new KeptJobs(shop, stated, units, columns);
        Shop next = withProgress(kept, assembly).orElseGet(() -> assembly.apply(kept.jobs(false)));
        warnOfAStaleStart(next);
        noteSettings(next);
        FieldsInUse plant = FieldsInUse.in(next).ofThePlant();
        if (!plant.isEmpty()) {
            findings.report("from the current version, the shop keeps %s.".formatted(plant.words()));
        }
        kept.note(next, findings);
        return next;
    }

    /** Progress describes the shop at its start. Absent if that has moved, or if the progress no longer fits, as on a machine that is gone. */
    private Optional<Shop> withProgress(KeptJobs kept, Function<List<Job>, Shop> assembly) {
        Timeline timeline = shop.timeline();
        if (!Objects.equals(timeline == null ? null : timeline.start(), settings.start())) {
            return Optional.empty();
        }
        try {
            return Optional.of(assembly.apply(kept.jobs(true)));
        } catch (InputException misfit) {
            // Any fault that is not the progress's comes up again without it.
            return Optional.empty();
        }
    }

    /** Orders that have left the list were finished, so time has passed. */
    private void warnOfAStaleStart(Shop next) {
        Timeline before = shop.timeline();
        Timeline after = next.timeline();
        Set<String> names = next.jobs().stream().map(Job::name).collect(Collectors.toSet());
        long gone =
                shop.jobs().stream().filter(job -> !names.contains(job.name())).count();
        if (before != null && after != null && before.start().equals(after.start()) && gone > 0) {
            findings.report(
                    "check the start: it is still %s, although the file lacks %s of the current version. If this is a later export, enter its date as the start, or open orders will be planned in the past."
                            .formatted(TimeLabels.of(before.start()), Words.count(gone, "job")));
        }
    }

    private void noteSettings(Shop next) {
        Map<Correction, String> before = TimeSettings.textsOf(shop);
        Map<Correction, String> after = TimeSettings.textsOf(next);
        List<String> kept = new ArrayList<>();
        List<String> changed = new ArrayList<>();
        for (Correction setting : TimeSettings.CORRECTIONS) {
            String label = setting.label().toLowerCase(Locale.ROOT);
            String earlier = before.getOrDefault(setting, NONE);
            String later = after.getOrDefault(setting, NONE);
            if (!earlier.equals(later)) {
                changed.add("the %s from %s to %s".formatted(label, Words.quoted(earlier), Words.quoted(later)));
            } else if (before.containsKey(setting)) {
                kept.add(setting == Correction.START ? "start (%s)".formatted(earlier) : label);
            }
        }
        if (!changed.isEmpty()) {
            findings.report("the new version changes %s.".formatted(Words.listed(changed, "and")));
        }
        if (!kept.isEmpty()) {
            findings.report("the shop keeps its %s.".formatted(Words.listed(kept, "and")));
        }
    }
}
