package org.shoplab.lab.scenarios;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.policy.Catalogue;
import org.shoplab.engine.policy.Parameter;
import org.shoplab.engine.policy.PolicyKind;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Shop;
import org.shoplab.lab.charts.PolicyColours;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.FormValues;

/** The policies in a scenario form. Each row has a key, which prefixes its fields and outlasts the rows before it. */
public final class PolicyRows {
    private static final String KEYS = "policy";

    /** One policy and the fields of its parameters. */
    public record PolicyRow(
            String key,
            PolicyKind kind,
            String colour,
            List<Field> fields,
            @Nullable String error) {}

    private final FormValues values;

    PolicyRows(FormValues values) {
        this.values = values;
    }

    void add(PolicySpec policy) {
        List<String> keys = values.all(KEYS);
        String key = Stream.iterate(1, number -> number + 1)
                .map(number -> "p" + number)
                .filter(unused -> !keys.contains(unused))
                .findFirst()
                .orElseThrow();
        values.set(KEYS, Stream.concat(keys.stream(), Stream.of(key)).toList());
        values.set(key, policy.kind().name());
        policy.kind().parameters().forEach(parameter -> values.set(nameOf(key, parameter), policy.value(parameter)));
    }

    /** The rows that have no error. */
    List<PolicySpec> read() {
        List<PolicySpec> policies = new ArrayList<>();
        for (String key : values.all(KEYS)) {
            read(key)
                    .flatMap(policy -> values.check(key, () -> distinct(policy, policies)))
                    .ifPresent(policies::add);
        }
        values.verify(KEYS, () -> Scenario.checkPolicyCount(values.all(KEYS).size()));
        return policies;
    }

    private Optional<PolicySpec> read(String key) {
        PolicyKind kind = Catalogue.kind(values.text(key));
        Map<String, String> given = new LinkedHashMap<>();
        boolean isValid = true;
        for (Parameter parameter : kind.parameters()) {
            Optional<String> value = values.read(nameOf(key, parameter), parameter::check);
            isValid &= value.isPresent();
            // As in the report, a label always shows its numbers, and a choice only when it is not the usual one.
            value.filter(text -> parameter.choices().isEmpty() || !text.equals(parameter.defaultValue()))
                    .ifPresent(text -> given.put(parameter.name(), text));
        }
        return isValid ? Optional.of(new PolicySpec(kind, given)) : Optional.empty();
    }

    private static PolicySpec distinct(PolicySpec policy, List<PolicySpec> earlier) {
        if (earlier.contains(policy)) {
            throw new InputException(
                    "the policy %s is already in the list. Change a parameter, or remove it.".formatted(policy));
        }
        return policy;
    }

    /** Files a policy's refusal of the shop beside the list. */
    void checkFit(List<PolicySpec> policies, Shop shop) {
        values.verify(KEYS, () -> policies.forEach(policy -> policy.checkFits(shop)));
    }

    public List<PolicyRow> rows() {
        return values.all(KEYS).stream().map(this::row).toList();
    }

    private PolicyRow row(String key) {
        PolicyKind kind = Catalogue.kind(values.text(key));
        List<Field> fields = kind.parameters().stream()
                .map(parameter -> values.field(nameOf(key, parameter), parameter.label(), parameter.help())
                        .choosing(parameter.choices().stream()
                                .map(choice -> new Field.Choice(choice, choice))
                                .toList()))
                .toList();
        return new PolicyRow(key, kind, PolicyColours.of(new PolicySpec(kind, Map.of())), fields, values.error(key));
    }

    public List<PolicyKind> kinds() {
        return Catalogue.KINDS;
    }

    public @Nullable String error() {
        return values.error(KEYS);
    }

    private static String nameOf(String key, Parameter parameter) {
        return key + "-" + parameter.name();
    }
}
