package org.shoplab.lab.scenarios;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.uncertainty.Distribution;
import org.shoplab.engine.uncertainty.Factor;

/** A field in which two scenarios differ. */
public record Difference(String field, String before, String after) {
    static List<Difference> between(Pinned before, Pinned after) {
        Map<String, String> changed = fields(after);
        return fields(before).entrySet().stream()
                .map(field ->
                        new Difference(field.getKey(), field.getValue(), requireNonNull(changed.get(field.getKey()))))
                .filter(difference -> !difference.before.equals(difference.after))
                .toList();
    }

    /** For the activity list. */
    static String describe(Pinned before, Pinned after) {
        return between(before, after).stream()
                .map(difference -> "%s from %s to %s".formatted(difference.field, difference.before, difference.after))
                .collect(joining("; "));
    }

    private static Map<String, String> fields(Pinned content) {
        Scenario scenario = content.scenario();
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("name", '"' + scenario.name() + '"');
        fields.put("shop version", Objects.toString(content.shopVersion(), "the latest"));
        fields.put("replications", Integer.toString(scenario.replications()));
        fields.put("seed", Long.toString(scenario.seed()));
        fields.put("policies", listed(scenario.policies(), PolicySpec::label));
        fields.put("distribution", listed(scenario.conditions().distributions(), Distribution::key));
        for (Factor factor : Factor.values()) {
            fields.put(factor.words(), listed(scenario.conditions().values(factor), Numbers::plain));
        }
        return fields;
    }

    private static <T> String listed(List<T> values, Function<T, String> text) {
        return values.isEmpty() ? "none" : values.stream().map(text).collect(joining(", "));
    }
}
