package org.shoplab.lab.scenarios;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Precision;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.lists.ComputedList;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Distribution;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.Variable;
import org.shoplab.formats.documents.PlanDocument;
import org.shoplab.formats.shops.ShopDifference;

/** A field in which two scenarios differ. */
public record Difference(String field, String before, String after) {
    private static final String NONE = "none";
    private static final String POLICIES = "policies";

    /** In what they ask, whatever they are called and however their policies are spelled. */
    public static List<Difference> between(Scenario before, Scenario after) {
        return between(fields(before), fields(after)).stream()
                .filter(difference ->
                        !difference.field.equals(POLICIES) || !inFull(before).equals(inFull(after)))
                .toList();
    }

    private static List<PolicySpec> inFull(Scenario scenario) {
        return scenario.policies().stream().map(PolicySpec::inFull).toList();
    }

    /** Between the inputs of two runs. The scenario's differences come first, since a shop's may be many. */
    public static List<ShopDifference.Edit> ofInputs(Scenario before, Shop shopBefore, Scenario after, Shop shopAfter) {
        List<ShopDifference.Edit> first = between(before, after).stream()
                .map(one -> new ShopDifference.Edit("Scenario", one.field, one.before, one.after))
                .toList();
        // Not copied, since it holds only some of them at a time.
        List<ShopDifference.Edit> rest = ShopDifference.between(shopBefore, shopAfter.named(shopBefore.name()));
        return ComputedList.of(
                first.size() + rest.size(),
                index -> index < first.size() ? first.get(index) : rest.get(index - first.size()));
    }

    static List<Difference> between(Pinned before, Pinned after) {
        return between(fields(before), fields(after));
    }

    private static List<Difference> between(Map<String, String> before, Map<String, String> after) {
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .map(field -> new Difference(field, before.getOrDefault(field, NONE), after.getOrDefault(field, NONE)))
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
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("name", '"' + content.scenario().name() + '"');
        fields.put("shop version", Objects.toString(content.shopVersion(), "the latest"));
        fields.putAll(fields(content.scenario()));
        return fields;
    }

    private static Map<String, String> fields(Scenario scenario) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("replications", (scenario.precision() == null ? "" : "at most ") + scenario.replications());
        fields.put("seed", Long.toString(scenario.seed()));
        fields.put(
                "measure",
                Optional.ofNullable(scenario.measure()).map(Measure::label).orElse("the default"));
        fields.put(
                "precision",
                Optional.ofNullable(scenario.precision()).map(Precision::text).orElse(NONE));
        fields.put(POLICIES, listed(scenario.policies(), PolicySpec::label));
        // A plan is too long to show, so a number that its content decides stands for it.
        scenario.plans()
                .forEach(plan -> fields.put(
                        "plan " + plan.name(),
                        "version %08x".formatted(PlanDocument.write(plan).hashCode())));
        fields.put("distribution", listed(scenario.conditions().distributions(), Distribution::key));
        for (Variable factor : scenario.conditions().variables()) {
            fields.put(factor.words(), listed(scenario.conditions().values(factor), Numbers::plain));
        }
        // It has no default, but to leave it out is to ask for 1.
        fields.putIfAbsent(Factor.SETUP_FACTOR.words(), "1");
        return fields;
    }

    private static <T> String listed(List<T> values, Function<T, String> text) {
        return values.isEmpty() ? NONE : values.stream().map(text).collect(joining(", "));
    }
}
