package org.shoplab.engine.policy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;

/**
 * One setting of a policy.
 *
 * @param choices empty when the value is a number
 * @param checker takes a value as typed, and returns its one standard spelling
 * @param condition absent if it always applies
 */
public record Parameter(
        String name,
        String label,
        String help,
        String defaultValue,
        Type type,
        List<String> choices,
        UnaryOperator<String> checker,
        @Nullable Condition condition) {
    static final String ON = "on";
    static final String OFF = "off";

    /** As a count's default, leaves it to the policy. */
    static final String AUTO = "auto";

    /** As a count's default, sets no limit. */
    static final String ALL = "all";

    /** How a value is typed and shown. */
    public enum Type {
        /** A number that shapes the policy. */
        NUMBER,
        /** A whole number that sets the effort. */
        COUNT,
        CHOICE,
        /** A choice of off or on, which is turned on by its name alone. */
        FLAG
    }

    /** The value that another parameter must have for this one to mean anything. */
    public record Condition(Parameter parameter, String value) {
        String advice() {
            return parameter.type == Type.FLAG
                    ? (value.equals(ON) ? "with " : "without ") + parameter.name
                    : "with " + parameter.name + "=" + value;
        }
    }

    static Parameter number(String name, String label, String help, double defaultValue, Range range) {
        UnaryOperator<String> checker = typed -> Numbers.plain(range.check(name, Numbers.parse(name, typed)));
        return new Parameter(name, label, help, Numbers.plain(defaultValue), Type.NUMBER, List.of(), checker, null);
    }

    static Parameter count(String name, String label, String help, String defaultValue, Range range) {
        UnaryOperator<String> checker = typed -> {
            try {
                return typed.equalsIgnoreCase(defaultValue)
                        ? defaultValue
                        : Integer.toString(range.checkWhole(name, Numbers.parseWhole(name, typed)));
            } catch (InputException fault) {
                throw fault.followedBy(Numbers.isNumber(defaultValue) ? "" : "Or enter %s.".formatted(defaultValue));
            }
        };
        return new Parameter(name, label, help, defaultValue, Type.COUNT, List.of(), checker, null);
    }

    /** The first choice is the default. */
    static Parameter choice(String name, String label, String help, String... choices) {
        return word(name, label, help, Type.CHOICE, List.of(choices));
    }

    static Parameter flag(String name, String label, String help) {
        return word(name, label, help, Type.FLAG, List.of(OFF, ON));
    }

    private static Parameter word(String name, String label, String help, Type type, List<String> choices) {
        return new Parameter(
                name, label, help, choices.get(0), type, choices, typed -> among(choices, name, typed), null);
    }

    private static String among(List<String> choices, String name, String typed) {
        return choices.stream()
                .filter(typed::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> Words.unknown(name + " value", typed, choices));
    }

    Parameter onlyWith(Parameter other, String value) {
        return new Parameter(name, label, help, defaultValue, type, choices, checker, new Condition(other, value));
    }

    /** A choice that also takes whatever the function gives a spelling for. Faults offer the example. */
    Parameter alsoTaking(String example, Function<String, Optional<String>> other) {
        List<String> offered =
                Stream.concat(choices.stream(), Stream.of(example)).toList();
        UnaryOperator<String> wider = typed -> other.apply(typed).orElseGet(() -> among(offered, name, typed));
        return new Parameter(name, label, help, defaultValue, type, choices, wider, condition);
    }

    /** Checks a value as typed, and returns its one standard spelling. */
    public String check(String typed) {
        return checker.apply(typed.strip());
    }

    /** Whether it means anything beside these values of the policy's other parameters. */
    public boolean appliesWith(Map<String, String> given) {
        return condition == null
                || given.getOrDefault(condition.parameter.name, condition.parameter.defaultValue)
                        .equals(condition.value);
    }

    /** As it stands in a policy's label. */
    String spell(String value) {
        return type == Type.FLAG && value.equals(ON) ? name : name + "=" + value;
    }

    /** The help, with the condition if there is one. */
    public String fullHelp() {
        return condition == null ? help : "%s Only %s.".formatted(help, condition.advice());
    }
}
