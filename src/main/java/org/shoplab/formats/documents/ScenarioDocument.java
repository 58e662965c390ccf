package org.shoplab.formats.documents;

import java.util.List;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Precision;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.formats.json.JsonObject;
import org.shoplab.formats.json.JsonReader;
import org.shoplab.formats.json.JsonValue;
import org.shoplab.formats.json.JsonWriter;
import org.shoplab.formats.text.TextFile;

/** Reads and writes the scenario document. What it writes reads back equal. */
public final class ScenarioDocument {
    public static final List<String> FIELDS =
            List.of("name", "replications", "seed", "measure", "precision", "policies", "conditions", "plans");

    private ScenarioDocument() {}

    public static Scenario read(TextFile file) {
        return file.parse(text -> read(JsonReader.document(text, "scenario", FIELDS), file.title()));
    }

    public static Scenario read(JsonObject scenario, String nameIfAbsent) {
        Scenario defaults = Scenario.DEFAULT;
        Precision precision = scenario.optional("precision")
                .map(ScenarioDocument::readPrecision)
                .orElse(null);
        return new Scenario(
                scenario.optionalText("name").orElse(nameIfAbsent),
                scenario.optionalWhole("replications", Scenario.REPLICATIONS)
                        .orElse(precision == null ? defaults.replications() : Precision.USUAL_CAP),
                scenario.optional("seed").map(seed -> seed.asWhole("the seed")).orElse(defaults.seed()),
                scenario.optional("policies")
                        .map(policies -> policies.readEach(policy -> PolicySpec.parse(policy.asText("the policy"))))
                        .orElse(defaults.policies()),
                scenario.optional("plans").isPresent()
                        ? scenario.list("plans", "plan", PlanDocument::readNamed)
                        : List.of(),
                scenario.optional("conditions").map(ConditionsDocument::read).orElse(defaults.conditions()),
                scenario.optional("measure")
                        .map(measure -> measure.parseText("the measure", Measure::parse))
                        .orElse(null),
                precision);
    }

    private static Precision readPrecision(JsonValue value) {
        return value.located(() ->
                value.isText() ? Precision.parse(value.text()) : new Precision(value.asNumber("the precision"), false));
    }

    public static String write(Scenario scenario) {
        Measure measure = scenario.measure();
        Precision precision = scenario.precision();
        return JsonWriter.toText(1, json -> {
            json.whole("format", JsonReader.FORMAT);
            json.text("name", scenario.name());
            json.whole("replications", scenario.replications());
            json.whole("seed", scenario.seed());
            json.text("measure", measure == null ? null : measure.key());
            if (precision != null && precision.isPercent()) {
                json.text("precision", precision.text());
            } else if (precision != null) {
                json.number("precision", precision.margin());
            }
            json.texts(
                    "policies",
                    scenario.policies().stream().map(PolicySpec::label).toList());
            json.object("conditions", fields -> ConditionsDocument.write(scenario.conditions(), fields));
            if (!scenario.plans().isEmpty()) {
                json.objects("plans", scenario.plans(), plan -> PlanDocument.writeFields(plan, json));
            }
        });
    }
}
