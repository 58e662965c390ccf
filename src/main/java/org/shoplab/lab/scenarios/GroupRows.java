package org.shoplab.lab.scenarios;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoplab.engine.experiment.Sweep;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Crew;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.GroupFactor;
import org.shoplab.engine.uncertainty.GroupSetting;
import org.shoplab.engine.uncertainty.Variable;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.FormValues;

/** The groups, or the crews, that a scenario form changes: for each, a list of values for each of its settings. */
public final class GroupRows {
    /** A group's or crew's choice, and then a field for each setting. */
    public record GroupRow(String key, List<Field> fields) {}

    /** In the lists of all rows together. With more, a name is typed, and a mistyped one is answered with the nearest. */
    private static final int MOST_CHARACTERS_OFFERED = 100_000;

    private static final int MARKUP_OF_A_CHOICE = 20;

    private final FormValues values;
    private final Shop shop;

    /** "group" or "crew". */
    private final String owner;

    private final List<GroupSetting> settings;
    private final List<Field.Choice> offered;

    private GroupRows(FormValues values, Shop shop, List<GroupSetting> settings, List<Field.Choice> offered) {
        this.values = values;
        this.shop = shop;
        this.settings = settings;
        this.offered = offered;
        owner = settings.get(0).owner();
    }

    static GroupRows ofGroups(FormValues values, Shop shop) {
        return new GroupRows(
                values,
                shop,
                List.of(GroupSetting.MACHINES, GroupSetting.SPEED),
                shop.groups().stream().map(GroupRows::choiceOf).toList());
    }

    /** Where no group has a crew, the size of one would change nothing. */
    static GroupRows ofCrews(FormValues values, Shop shop) {
        boolean isStaffed = shop.groups().stream().anyMatch(group -> group.staffing() != null);
        return new GroupRows(
                values,
                shop,
                List.of(GroupSetting.CREW_SIZE),
                isStaffed ? shop.crews().stream().map(GroupRows::choiceOf).toList() : List.of());
    }

    private static Field.Choice choiceOf(Group group) {
        return group.outside()
                ? new Field.Choice(group.name(), group.name() + " (outside)", "outside")
                : new Field.Choice(
                        group.name(), "%s (has %s)".formatted(group.name(), Words.count(group.machines(), "machine")));
    }

    private static Field.Choice choiceOf(Crew crew) {
        List<String> sizes = crew.shifts().stream()
                .map(shift -> Integer.toString(shift.size()))
                .toList();
        return new Field.Choice(
                crew.name(),
                "%s (%s of %s)"
                        .formatted(crew.name(), sizes.size() == 1 ? "a shift" : "shifts", Words.listed(sizes, "and")));
    }

    /** With an empty row if the scenario changes none, and the shop has one to change. */
    void fill(Sweep sweep) {
        Map<String, String> keysByGroup = new HashMap<>();
        sweep.factors().forEach((factor, list) -> {
            if (factor instanceof GroupFactor named && settings.contains(named.setting())) {
                String key = keysByGroup.computeIfAbsent(named.group(), group -> add());
                values.set(key, named.group()).set(nameOf(key, named.setting()), NumberLists.write(list));
            }
        });
        if (keysByGroup.isEmpty() && !offered.isEmpty()) {
            add();
        }
    }

    /** Rows stay in view when the shop has lost its use for them, so that saving drops no value. */
    public boolean isShown() {
        return !offered.isEmpty() || !keys().isEmpty();
    }

    /** Returns the new row's key. */
    String add() {
        List<String> keys = keys();
        String key = IntStream.iterate(keys.size() + 1, number -> number + 1)
                .mapToObj(number -> owner.substring(0, 1) + number)
                .filter(candidate -> !keys.contains(candidate))
                .findFirst()
                .orElseThrow();
        values.set(owner + "Row", Stream.concat(keys.stream(), Stream.of(key)).toList());
        return key;
    }

    Map<Variable, List<Double>> read() {
        Map<Variable, List<Double>> factors = new HashMap<>();
        for (String key : keys()) {
            for (GroupSetting setting : settings) {
                if (!values.text(nameOf(key, setting)).isBlank()) {
                    values.check(key, () -> factorOf(setting, values.text(key), factors.keySet()))
                            .ifPresent(
                                    factor -> values.read(nameOf(key, setting), text -> NumberLists.read(factor, text))
                                            .ifPresent(list -> factors.put(factor, list)));
                }
            }
        }
        return factors;
    }

    private GroupFactor factorOf(GroupSetting setting, String group, Set<Variable> taken) {
        if (group.isEmpty()) {
            throw new InputException("choose the %s that these values are for.".formatted(owner));
        }
        GroupFactor factor = setting.of(group);
        factor.checkFits(shop);
        if (taken.contains(factor)) {
            throw new InputException(
                    "another row sets the %s of %s too. List all the values in one.".formatted(setting.words(), group));
        }
        return factor;
    }

    public List<GroupRow> rows() {
        long characters = offered.stream()
                .mapToLong(choice -> MARKUP_OF_A_CHOICE + choice.label().length())
                .sum();
        boolean isTyped = keys().size() * characters > MOST_CHARACTERS_OFFERED;
        return keys().stream()
                .map(key -> new GroupRow(
                        key,
                        Stream.concat(
                                        Stream.of(
                                                values.field(key, Words.capitalised(owner), isTyped ? "Its name." : "")
                                                        .choosing(isTyped ? List.of() : choices(values.text(key)))),
                                        settings.stream()
                                                .map(setting -> values.field(
                                                        nameOf(key, setting),
                                                        Words.capitalised(setting.words()),
                                                        setting.help())))
                                .toList()))
                .toList();
    }

    /** A group or crew that the shop has lost stays on offer, so that its row can show what is wrong. */
    private List<Field.Choice> choices(String chosen) {
        List<Field.Choice> choices = new ArrayList<>(List.of(new Field.Choice("", "Choose one")));
        choices.addAll(offered);
        if (choices.stream().noneMatch(choice -> choice.value().equals(chosen))) {
            choices.add(new Field.Choice(chosen, chosen));
        }
        return choices;
    }

    private List<String> keys() {
        return values.all(owner + "Row").stream()
                .filter(key -> key.matches(owner.charAt(0) + "\\d{1,6}"))
                .distinct()
                .toList();
    }

    private static String nameOf(String key, GroupSetting setting) {
        return key + "-" + setting.key();
    }
}
