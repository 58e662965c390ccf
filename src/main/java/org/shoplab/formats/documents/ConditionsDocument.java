package org.shoplab.formats.documents;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shoplab.engine.experiment.Sweep;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Distribution;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.GroupFactor;
import org.shoplab.engine.uncertainty.GroupSetting;
import org.shoplab.engine.uncertainty.Variable;
import org.shoplab.formats.json.JsonObject;
import org.shoplab.formats.json.JsonValue;
import org.shoplab.formats.json.JsonWriter;

/** The conditions in a scenario, where each has a list of values, and in a result, where each has one. */
public final class ConditionsDocument {
    private static final String DISTRIBUTION = "distribution";
    private static final List<String> FIELDS = Stream.of(
                    Stream.of(DISTRIBUTION),
                    Stream.of(Factor.values()).map(Factor::key),
                    Stream.of(GroupSetting.values()).map(GroupSetting::key))
            .flatMap(keys -> keys)
            .toList();

    @FunctionalInterface
    private interface FieldWriter<T> {
        void write(String field, T value) throws IOException;
    }

    private ConditionsDocument() {}

    static Sweep read(JsonValue value) {
        JsonObject conditions = value.asObject("the field \"conditions\"", FIELDS);
        List<Distribution> distributions = conditions
                .optional(DISTRIBUTION)
                .map(values -> values.readEach(name -> Distribution.parse(name.asText("the distribution"))))
                .orElse(Sweep.DEFAULT.distributions());
        Map<Variable, List<Double>> factors = new HashMap<>();
        for (Factor factor : Factor.values()) {
            conditions.optional(factor.key()).ifPresent(values -> factors.put(factor, numbers(factor, values)));
        }
        for (GroupSetting setting : GroupSetting.values()) {
            conditions.optional(setting.key()).ifPresent(groups -> readGroups(setting, groups, factors));
        }
        return value.located(() -> new Sweep(distributions, factors));
    }

    private static void readGroups(GroupSetting setting, JsonValue value, Map<Variable, List<Double>> factors) {
        JsonObject groups = value.asMap(
                "the field \"%s\"".formatted(setting.key()),
                "Name each %s with its values, as in {\"Saw\": [1, 2]}.".formatted(setting.owner()));
        for (String group : groups.members().keySet()) {
            groups.optional(group).ifPresent(values -> {
                GroupFactor factor = values.located(() -> setting.of(group));
                factors.put(factor, numbers(factor, values));
            });
        }
    }

    private static List<Double> numbers(Variable factor, JsonValue values) {
        return values.readEach(number -> factor.check(number.asNumber("the " + factor.key())));
    }

    static void write(Sweep sweep, JsonWriter json) throws IOException {
        json.texts(
                DISTRIBUTION,
                sweep.distributions().stream().map(Distribution::key).toList());
        write(sweep.factors(), json, json::numbers);
    }

    public static void write(Conditions cell, JsonWriter json) throws IOException {
        json.text(DISTRIBUTION, cell.distribution().key());
        write(cell.factors(), json, json::number);
    }

    private static <T> void write(Map<Variable, T> factors, JsonWriter json, FieldWriter<T> writer) throws IOException {
        Map<GroupSetting, Map<String, T>> settings = new EnumMap<>(GroupSetting.class);
        for (Map.Entry<Variable, T> factor : factors.entrySet()) {
            if (factor.getKey() instanceof GroupFactor named) {
                settings.computeIfAbsent(named.setting(), setting -> new LinkedHashMap<>())
                        .put(named.group(), factor.getValue());
            } else {
                writer.write(factor.getKey().key(), factor.getValue());
            }
        }
        for (Map.Entry<GroupSetting, Map<String, T>> setting : settings.entrySet()) {
            json.object(setting.getKey().key(), groups -> {
                for (Map.Entry<String, T> group : setting.getValue().entrySet()) {
                    writer.write(group.getKey(), group.getValue());
                }
            });
        }
    }
}
