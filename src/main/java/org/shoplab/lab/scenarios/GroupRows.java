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
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.GroupFactor;
import org.shoplab.engine.uncertainty.GroupSetting;
import org.shoplab.engine.uncertainty.Variable;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.FormValues;

/** The groups that a scenario form changes: for each, a list of numbers of machines and a list of speeds. */
public final class GroupRows {
    private static final String KEYS = "groupRow";

    /** A group's choice, and then a field for each setting. */
    public record GroupRow(String key, List<Field> fields) {}

    private final FormValues values;
    private final Shop shop;

    GroupRows(FormValues values, Shop shop) {
        this.values = values;
        this.shop = shop;
    }

    /** With an empty row if the scenario changes no group. */
    void fill(Sweep sweep) {
        Map<String, String> keysByGroup = new HashMap<>();
        sweep.factors().forEach((factor, list) -> {
            if (factor instanceof GroupFactor named) {
                String key = keysByGroup.computeIfAbsent(named.group(), group -> add());
                values.set(key, named.group()).set(nameOf(key, named.setting()), NumberLists.write(list));
            }
        });
        if (keysByGroup.isEmpty()) {
            add();
        }
    }

    /** Returns the new row's key. */
    String add() {
        List<String> keys = keys();
        String key = IntStream.iterate(keys.size() + 1, number -> number + 1)
                .mapToObj(number -> "g" + number)
                .filter(candidate -> !keys.contains(candidate))
                .findFirst()
                .orElseThrow();
        values.set(KEYS, Stream.concat(keys.stream(), Stream.of(key)).toList());
        return key;
    }

    Map<Variable, List<Double>> read() {
        Map<Variable, List<Double>> factors = new HashMap<>();
        for (String key : keys()) {
            for (GroupSetting setting : GroupSetting.values()) {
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
            throw new InputException("choose the group that these values are for.");
        }
        GroupFactor factor = setting.of(group);
        factor.checkFits(shop);
        if (taken.contains(factor)) {
            throw new InputException(
                    "another row sets the %s of %s too. List all the values in one.".formatted(setting.key(), group));
        }
        return factor;
    }

    public List<GroupRow> rows() {
        return keys().stream()
                .map(key -> new GroupRow(
                        key,
                        Stream.concat(
                                        Stream.of(values.field(key, "Group", "").choosing(choices(values.text(key)))),
                                        Stream.of(GroupSetting.values())
                                                .map(setting -> values.field(
                                                        nameOf(key, setting),
                                                        Words.capitalised(setting.key()),
                                                        setting.help())))
                                .toList()))
                .toList();
    }

    /** A group that the shop has lost stays on offer, so that its row can show what is wrong. */
    private List<Field.Choice> choices(String chosen) {
        List<Field.Choice> choices = new ArrayList<>(List.of(new Field.Choice("", "Choose one")));
        shop.groups()
                .forEach(group -> choices.add(new Field.Choice(
                        group.name(),
                        "%s (has %s)".formatted(group.name(), Words.count(group.machines(), "machine")))));
        if (choices.stream().noneMatch(choice -> choice.value().equals(chosen))) {
            choices.add(new Field.Choice(chosen, chosen));
        }
        return choices;
    }

    private List<String> keys() {
        return values.all(KEYS).stream()
                .filter(key -> key.matches("g\\d{1,6}"))
                .distinct()
                .toList();
    }

    private static String nameOf(String key, GroupSetting setting) {
        return key + "-" + setting.key();
    }
}
