package org.shoplab.formats.documents;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.experiment.Sweep;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.uncertainty.Distribution;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.formats.json.JsonObject;
import org.shoplab.formats.json.JsonReader;
import org.shoplab.formats.json.JsonValue;
import org.shoplab.formats.json.JsonWriter;
import org.shoplab.formats.text.TextFile;

/** Reads and writes the scenario document. What it writes reads back equal. */
public final class ScenarioDocument {
    public static final List<String> FIELDS = List.of("name", "replications", "seed", "policies", "conditions");
    private static final List<String> CONDITIONS = Stream.concat(
                    Stream.of("distribution"), Stream.of(Factor.values()).map(Factor::key))
            .toList();

    private ScenarioDocument() {}

    public static Scenario read(TextFile file) {
        return file.parse(text -> read(JsonReader.document(text, "scenario", FIELDS), file.title()));
    }

    public static Scenario read(JsonObject scenario, String nameIfAbsent) {
        Scenario defaults = Scenario.DEFAULT;
        return new Scenario(
                scenario.optionalText("name").orElse(nameIfAbsent),
                scenario.optionalWhole("replications", Scenario.REPLICATIONS).orElse(defaults.replications()),
                scenario.optional("seed").map(seed -> seed.asWhole("the seed")).orElse(defaults.seed()),
                scenario.optional("policies")
                        .map(policies -> each(policies, policy -> PolicySpec.parse(policy.asText("the policy"))))
                        .orElse(defaults.policies()),
                scenario.optional("conditions")
                        .map(ScenarioDocument::readConditions)
                        .orElse(defaults.conditions()));
    }

    private static Sweep readConditions(JsonValue value) {
        JsonObject conditions = value.asObject("the field \"conditions\"", CONDITIONS);
        List<Distribution> distributions = conditions
                .optional("distribution")
                .map(values -> each(values, name -> Distribution.parse(name.asText("the distribution"))))
                .orElse(Sweep.DEFAULT.distributions());
        Map<Factor, List<Double>> factors = new EnumMap<>(Factor.class);
        for (Factor factor : Factor.values()) {
            conditions
                    .optional(factor.key())
                    .map(values -> each(values, number -> factor.check(number.asNumber("the " + factor.key()))))
                    .ifPresent(values -> factors.put(factor, values));
        }
        return value.located(() -> new Sweep(distributions, factors));
    }

    private static <T> List<T> each(JsonValue values, Function<JsonValue, T> reader) {
        return values.asOneOrMore().stream()
                .map(value -> value.located(() -> reader.apply(value)))
                .toList();
    }

    public static String write(Scenario scenario) {
        Sweep conditions = scenario.conditions();
        return JsonWriter.toText(1, json -> {
            json.whole("format", JsonReader.FORMAT);
            json.text("name", scenario.name());
            json.whole("replications", scenario.replications());
            json.whole("seed", scenario.seed());
            json.texts(
                    "policies",
                    scenario.policies().stream().map(PolicySpec::label).toList());
            json.object("conditions", fields -> {
                fields.texts(
                        "distribution",
                        conditions.distributions().stream()
                                .map(Distribution::key)
                                .toList());
                for (Map.Entry<Factor, List<Double>> factor :
                        conditions.factors().entrySet()) {
                    fields.numbers(factor.getKey().key(), factor.getValue());
                }
            });
        });
    }
}
