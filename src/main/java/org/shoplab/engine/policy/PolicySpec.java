package org.shoplab.engine.policy;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * A policy with its parameters, as in {@code wc(c=10,review=idle)}.
 *
 * @param given the parameters that the user named, in the user's order, so that results carry the label they expect
 */
public record PolicySpec(PolicyKind kind, Map<String, String> given) {
    private static final Pattern FORM = Pattern.compile("([^()]*+)(?:\\(([^()]*+)\\))?");

    public PolicySpec {
        Map<String, String> checked = new LinkedHashMap<>();
        given.forEach((name, value) -> checked.put(name, kind.parameter(name).check(value)));
        given = Collections.unmodifiableMap(checked);
    }

    public static PolicySpec parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches()) {
            throw new InputException(
                    "the policy %s cannot be read. Write a name and any parameters, as in atc(k=3,b=2)."
                            .formatted(Words.quoted(text)));
        }
        PolicyKind kind = Catalogue.kind(form.group(1).strip().toLowerCase(Locale.ROOT));
        String parameters = requireNonNullElse(form.group(2), "");
        return InputException.within(
                "policy " + Words.quoted(text.strip()), () -> new PolicySpec(kind, split(parameters)));
    }

    private static Map<String, String> split(String parameters) {
        Map<String, String> given = new LinkedHashMap<>();
        if (parameters.isBlank()) {
            return given;
        }
        for (String assignment : parameters.split(",", -1)) {
            String[] sides = assignment.split("=", 2);
            String name = sides[0].strip();
            if (sides.length < 2) {
                throw new InputException(Words.quoted(name) + " has no value. Write each parameter as name=value.");
            }
            if (given.put(name, sides[1]) != null) {
                throw new InputException("the parameter %s appears twice. Keep one.".formatted(Words.quoted(name)));
            }
        }
        return given;
    }

    public String label() {
        return given.isEmpty()
                ? kind.name()
                : given.entrySet().stream()
                        .map(parameter -> parameter.getKey() + "=" + parameter.getValue())
                        .collect(joining(",", kind.name() + "(", ")"));
    }

    public String value(Parameter parameter) {
        return given.getOrDefault(parameter.name(), parameter.defaultValue());
    }

    /** With every parameter named, so that two spellings of one policy are equal. */
    public PolicySpec inFull() {
        Map<String, String> all = new LinkedHashMap<>();
        kind.parameters().forEach(parameter -> all.put(parameter.name(), value(parameter)));
        return new PolicySpec(kind, all);
    }

    /** Refuses a shop that is too large for this policy. */
    public void checkFits(Shop shop) {
        try {
            kind.effort().checkFits(shop);
        } catch (InputException fault) {
            throw fault.within("policy " + label());
        }
    }

    public Policy create(ShopModel model, StopSignal stop) {
        return kind.factory().create(this, model, stop);
    }

    /** Whether its policy is an {@link ExplainingPolicy}. */
    public boolean explainsDecisions() {
        return kind.effort() != Effort.DISPATCHING;
    }

    double number(Parameter parameter) {
        return Double.parseDouble(value(parameter));
    }

    @Override
    public String toString() {
        return label();
    }
}
