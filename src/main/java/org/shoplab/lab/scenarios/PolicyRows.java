package org.shoplab.lab.scenarios;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.experiment.Sweep;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.plan.NamedPlan;
import org.shoplab.engine.policy.Catalogue;
import org.shoplab.engine.policy.Parameter;
import org.shoplab.engine.policy.PolicyKind;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.policy.StartingPlan;
import org.shoplab.engine.shop.Shop;
import org.shoplab.lab.charts.PolicyColours;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.FormValues;

/** The policies in a scenario form. Each row has a key, which prefixes its fields and outlasts the rows before it. */
public final class PolicyRows {
    private static final String KEYS = "policy";

    /** The catalogue's first entries get a button each, and the other rules a list. */
    private static final int KINDS_WITH_A_BUTTON = 8;

    /** A policy with more parameters shows its first and what that switches on, and folds the others away. */
    private static final int MOST_SETTINGS_IN_VIEW = 4;

    /**
     * One policy and the fields of its parameters.
     *
     * @param isUnfolded whether a folded setting is not at its default, and so must be seen
     */
    public record PolicyRow(
            String key,
            PolicyKind kind,
            String colour,
            List<Setting> settings,
            List<Setting> folded,
            boolean isUnfolded,
            @Nullable String error) {}

    /**
     * The field of one parameter.
     *
     * @param switchedBy the field that must have the value {@code shownAt} for this one to apply, or empty
     */
    public record Setting(Field field, boolean applies, String switchedBy, String shownAt) {}

    private final FormValues values;
    private final OwnPlans plans;

    PolicyRows(FormValues values, OwnPlans plans) {
        this.values = values;
        this.plans = plans;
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

    /** Adds a row that keeps to the plan, unless one starts from it already. */
    void addFollowerOf(NamedPlan plan) {
        String start = StartingPlan.own(plan.name());
        if (values.all(KEYS).stream()
                .noneMatch(key -> values.text(nameOf(key, StartingPlan.START)).equals(start))) {
            add(StartingPlan.following(plan.name()));
        }
    }

    /** The rows that have no error. */
    List<PolicySpec> read() {
        List<PolicySpec> policies = new ArrayList<>();
        for (String key : values.all(KEYS)) {
            read(key)
                    .flatMap(policy -> values.check(key, () -> admit(policy, policies)))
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
            if (!values.has(nameOf(key, parameter))) {
                values.set(nameOf(key, parameter), parameter.defaultValue());
            }
            if (parameter.appliesWith(given)) {
                Optional<String> value = values.readNumber(nameOf(key, parameter), parameter::check);
                isValid &= value.isPresent();
                // As in the report, a label always shows the numbers that shape a policy, and the rest only when
                // unusual.
                value.filter(text ->
                                parameter.type() == Parameter.Type.NUMBER || !text.equals(parameter.defaultValue()))
                        .ifPresent(text -> given.put(parameter.name(), text));
            }
        }
        return isValid ? Optional.of(new PolicySpec(kind, given)) : Optional.empty();
    }

    private PolicySpec admit(PolicySpec policy, List<PolicySpec> earlier) {
        if (earlier.contains(policy)) {
            throw new InputException(
                    "the policy %s is already in the list. Change a parameter, or remove it.".formatted(policy));
        }
        StartingPlan.ownPlanOf(policy).ifPresent(plan -> Words.choose("plan", plan, plans.names(), name -> name));
        return policy;
    }

    /** Files a policy's refusal of the shop beside the list. */
    void checkFit(List<PolicySpec> policies, Sweep conditions, Shop shop) {
        values.verify(KEYS, () -> Scenario.checkPoliciesFit(policies, plans.usedBy(policies), conditions, shop));
    }

    public List<PolicyRow> rows() {
        return values.all(KEYS).stream().map(this::row).toList();
    }

    private PolicyRow row(String key) {
        PolicyKind kind = Catalogue.kind(values.text(key));
        List<Setting> settings = kind.parameters().stream()
                .map(parameter -> setting(key, parameter))
                .toList();
        int inView = countInView(settings);
        return new PolicyRow(
                key,
                kind,
                PolicyColours.of(new PolicySpec(kind, Map.of())),
                settings.subList(0, inView),
                settings.subList(inView, settings.size()),
                kind.parameters().stream()
                        .skip(inView)
                        .anyMatch(parameter ->
                                !values.text(nameOf(key, parameter)).equals(parameter.defaultValue())),
                values.error(key));
    }

    private static int countInView(List<Setting> settings) {
        if (settings.size() <= MOST_SETTINGS_IN_VIEW) {
            return settings.size();
        }
        String first = settings.get(0).field().name();
        return 1
                + (int) settings.stream()
                        .skip(1)
                        .takeWhile(setting -> setting.switchedBy().equals(first))
                        .count();
    }

    private Setting setting(String key, Parameter parameter) {
        Stream<String> own =
                parameter.equals(StartingPlan.START) ? plans.names().stream().map(StartingPlan::own) : Stream.empty();
        Field field = values.field(nameOf(key, parameter), parameter.label(), parameter.help())
                .choosing(Stream.concat(parameter.choices().stream(), own)
                        .map(choice -> new Field.Choice(choice, choice))
                        .toList());
        Parameter.Condition condition = parameter.condition();
        if (condition == null) {
            return new Setting(field, true, "", "");
        }
        String switchedBy = nameOf(key, condition.parameter());
        return new Setting(field, values.text(switchedBy).equals(condition.value()), switchedBy, condition.value());
    }

    public List<PolicyKind> mainKinds() {
        return Catalogue.KINDS.subList(0, KINDS_WITH_A_BUTTON);
    }

    public List<PolicyKind> otherKinds() {
        return Catalogue.KINDS.subList(KINDS_WITH_A_BUTTON, Catalogue.KINDS.size());
    }

    public OwnPlans plans() {
        return plans;
    }

    public @Nullable String error() {
        return values.error(KEYS);
    }

    private static String nameOf(String key, Parameter parameter) {
        return key + "-" + parameter.name();
    }
}
