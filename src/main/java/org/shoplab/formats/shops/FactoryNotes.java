package org.shoplab.formats.shops;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.shoplab.engine.calendar.Availability;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.SetupRules;
import org.shoplab.engine.shop.Shop;

/** What a factory's document may state, but probably does not mean. */
final class FactoryNotes {
    /** Short names, such as A and B, all lie near each other. */
    private static final int SHORTEST_MISSPELT = 4;

    private static final int MOST_NOTES = 10;

    private FactoryNotes() {}

    static List<String> on(Shop shop) {
        boolean hasCause = shop.groups().stream()
                .anyMatch(group -> !group.setups().equals(SetupRules.NONE)
                        || !group.opening().overtime().isEmpty());
        if (!hasCause) {
            return List.of();
        }
        CompiledShop compiled = new CompiledShop(shop);
        List<String> notes = new ArrayList<>();
        for (int group = 0; group < shop.groups().size() && notes.size() < MOST_NOTES; group++) {
            String place = "group %s: ".formatted(shop.groups().get(group).name());
            Stream.concat(misspeltFamilies(compiled.layout(), group), unstaffedOvertime(compiled, group))
                    .limit(MOST_NOTES - notes.size())
                    .forEach(note -> notes.add(place + note));
        }
        return notes;
    }

    /** A family that merely has no order this week is ordinary. */
    private static Stream<String> misspeltFamilies(Layout layout, int group) {
        SetupRules rules = layout.group(group).setups();
        Set<String> used = layout.familyNumbers().keySet();
        return Stream.concat(
                        rules.families().stream(),
                        rules.changeovers().stream().flatMap(one -> Stream.of(one.from(), one.to())))
                .filter(Objects::nonNull)
                .filter(family -> !used.contains(family))
                .distinct()
                .flatMap(family -> used.stream()
                        .filter(other -> isASlipFor(family, other))
                        .sorted()
                        .limit(1)
                        .map(other -> "no job has the family %s, so it changes no set-up. Did you mean %s?"
                                .formatted(Words.quoted(family), Words.quoted(other))));
    }

    /** Families that differ in a digit, such as two grades of steel, are meant to. */
    private static boolean isASlipFor(String typed, String known) {
        return typed.equalsIgnoreCase(known)
                || (typed.length() >= SHORTEST_MISSPELT
                        && Math.abs(typed.length() - known.length()) == 1
                        && new LevenshteinDistance(1).apply(typed, known) == 1
                        && typed.replaceAll("\\D", "").equals(known.replaceAll("\\D", "")));
    }

    private static Stream<String> unstaffedOvertime(CompiledShop shop, int number) {
        Group group = shop.layout().group(number);
        Timeline timeline = shop.layout().shop().timeline();
        if (timeline == null || !group.needsAPersonToRun()) {
            return Stream.empty();
        }
        Availability people = shop.hours().ofCrew(shop.hours().statedCrewOf(number));
        return group.opening().overtime().stream()
                .filter(span -> span.to().isAfter(timeline.start()))
                .filter(span ->
                        people.nextOpen(Math.max(0, timeline.wallTime(span.from()))) >= timeline.wallTime(span.to()))
                .map(span ->
                        "nobody of the crew %s is there during the overtime from %s, so no work gets done. Give the crew overtime too."
                                .formatted(requireNonNull(group.staffing()).crew(), span.fromText()));
    }
}
