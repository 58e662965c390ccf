package org.shoplab.formats.shops;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.FactoryField;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.TimeSettings;

/** Says what a plant loses when a document or a benchmark, which states a whole shop, becomes its next version. */
final class ReplacementNote {
    private ReplacementNote() {}

    /** Absent if it loses nothing. */
    static Optional<String> on(Shop current, Shop next) {
        List<String> lost = new ArrayList<>();
        Map<Correction, String> settings = TimeSettings.textsOf(next);
        TimeSettings.textsOf(current).keySet().stream()
                .filter(setting -> !settings.containsKey(setting))
                .forEach(setting -> lost.add("the " + setting.label().toLowerCase(Locale.ROOT)));
        if (!current.crews().isEmpty() && next.crews().isEmpty()) {
            lost.add("the crews");
        }
        Map<String, Group> groups = next.groups().stream().collect(Collectors.toMap(Group::name, group -> group));
        for (Group group : current.groups()) {
            Group later = groups.get(group.name());
            List<String> fields = later == null ? List.of() : lostFields(group, later);
            if (later == null) {
                lost.add("the group " + group.name());
            } else if (!fields.isEmpty()) {
                lost.add("%s's %s".formatted(group.name(), Words.listed(fields, "and")));
            }
        }
        return lost.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "this file holds a whole shop, so it replaces all of the current version. The shop loses %s."
                                .formatted(Words.listed(lost, "and")));
    }

    private static List<String> lostFields(Group before, Group after) {
        List<String> fields = new ArrayList<>();
        if (after.machines() < before.machines()) {
            fields.add("machines above " + after.machines());
        }
        if (before.breakdowns() != null && after.breakdowns() == null) {
            fields.add("failures");
        }
        FactoryField.OF_A_GROUP.stream()
                .filter(field -> field.isStatedIn(before) && !field.isStatedIn(after))
                .forEach(field -> fields.add(field.label()));
        return fields;
    }
}
