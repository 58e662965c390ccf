package org.shoplab.engine.policy;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.rules.ApparentTardinessCost;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.StopSignal;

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
        for (String name : checked.keySet()) {
            Parameter parameter = kind.parameter(name);
            if (!parameter.appliesWith(checked)) {
                throw new InputException("%s applies only %s. Remove one of the two, or add what is missing."
                        .formatted(
                                Words.quoted(name),
                                requireNonNull(parameter.condition()).advice()));
            }
        }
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
                "policy " + Words.quoted(text.strip()), () -> new PolicySpec(kind, split(kind, parameters)));
    }

    private static Map<String, String> split(PolicyKind kind, String parameters) {
        Map<String, String> given = new LinkedHashMap<>();
        if (parameters.isBlank()) {
            return given;
        }
        for (String assignment : parameters.split(",", -1)) {
            String[] sides = assignment.split("=", 2);
            String name = sides[0].strip();
            boolean isFlag = kind.parameters().stream()
                    .anyMatch(parameter -> parameter.type() == Parameter.Type.FLAG
                            && parameter.name().equals(name));
            if (sides.length < 2 && !isFlag) {
                throw new InputException(Words.quoted(name) + " has no value. Write each parameter as name=value.");
            }
            if (given.put(name, sides.length < 2 ? Parameter.ON : sides[1]) != null) {
                throw new InputException("the parameter %s appears twice. Keep one.".formatted(Words.quoted(name)));
            }
        }
        return given;
    }

    public String label() {
        return given.isEmpty()
                ? kind.name()
                : given.entrySet().stream()
                        .map(parameter -> kind.parameter(parameter.getKey()).spell(parameter.getValue()))
                        .collect(joining(",", kind.name() + "(", ")"));
    }

    public String value(Parameter parameter) {
        return given.getOrDefault(parameter.name(), parameter.defaultValue());
    }

    /** With every parameter that applies named, so that two spellings of one policy are equal. */
    public PolicySpec inFull() {
        Map<String, String> all = new LinkedHashMap<>();
        kind.parameters().stream()
                .filter(parameter -> parameter.appliesWith(given))
                .forEach(parameter -> all.put(parameter.name(), value(parameter)));
        return new PolicySpec(kind, all);
    }

    /** Refuses a shop, as a cell equips it, that is too large for this policy or has what it cannot handle. */
    public void checkFits(Shop shop) {
        checkFits(new CompiledShop(shop));
    }

    public void checkFits(CompiledShop shop) {
        try {
            if (!shop.isPlain() && !takesFactories()) {
                throw new InputException("it cannot handle a shop with %s. Use %s."
                        .formatted(
                                shop.featureWords(),
                                StartingPlan.isUsedBy(this) ? "start=atc, or a plan of your own" : "atc(tuned)"));
            }
            preparation().ifPresent(preparation -> preparation.checkFits(shop.layout()));
            kind.effort().checkFits(shop.layout().shop(), Horizon.of(this, shop));
        } catch (InputException fault) {
            throw fault.within("policy " + label());
        }
    }

    public boolean takesFactories() {
        return preparation().map(Preparation::takesFactories).orElse(true);
    }

    public Policy create(PolicyContext context, StopSignal stop) {
        return kind.factory().create(this, context, stop);
    }

    public Optional<Preparation> preparation() {
        return kind.factory().preparation(this);
    }

    /** Roughly, for one replication. */
    public double seconds(Shop shop) {
        return seconds(new CompiledShop(shop));
    }

    public double seconds(CompiledShop shop) {
        return kind.effort().seconds(shop, Horizon.of(this, shop))
                * kind.factory().relativeEffort(this);
    }

    /** Roughly the heap that it holds while it plays. */
    public long bytes(CompiledShop shop) {
        return kind.effort().bytes(shop.layout(), Horizon.of(this, shop));
    }

    /** Whether it is told to see only part of what is left to do. */
    public boolean hasHorizon() {
        return Horizon.givenIn(this) != Horizon.NONE;
    }

    /** The horizon that it takes on this shop without having been given one. */
    public Optional<Integer> chosenHorizon(CompiledShop shop) {
        return Optional.of(Horizon.of(this, shop)).filter(horizon -> horizon != Horizon.givenIn(this));
    }

    /** Whether it may choose differently where all durations are the same. */
    public boolean choosesByLot() {
        return kind.equals(Catalogue.RANDOM);
    }

    /** The parameters that a tuned ATC has picked. */
    public Optional<ApparentTardinessCost.Tuning> tuningAmong(Map<String, double[]> prepared) {
        return preparation()
                .filter(AtcTuning.class::isInstance)
                .map(tuning -> prepared.get(tuning.key()))
                .map(AtcTuning::read);
    }

    /** Whether its policy is an {@link ExplainingPolicy}. */
    public boolean explainsDecisions() {
        return kind.effort() != Effort.DISPATCHING;
    }

    boolean isOn(Parameter parameter) {
        return value(parameter).equals(Parameter.ON);
    }

    int count(Parameter parameter) {
        return Integer.parseInt(value(parameter));
    }

    double number(Parameter parameter) {
        return Double.parseDouble(value(parameter));
    }

    @Override
    public String toString() {
        return label();
    }
}
