package org.shoplab.engine.policy;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;

/**
 * One setting of a policy: a number in a range, or one of a few words.
 *
 * @param range absent when the value is a word
 * @param choices empty when the value is a number
 */
public record Parameter(
        String name,
        String label,
        String help,
        String defaultValue,
        @Nullable Range range,
        List<String> choices) {

    static Parameter number(String name, String label, String help, double defaultValue, Range range) {
        return new Parameter(name, label, help, Numbers.plain(defaultValue), range, List.of());
    }

    /** The first choice is the default. */
    static Parameter choice(String name, String label, String help, String... choices) {
        return new Parameter(name, label, help, choices[0], null, List.of(choices));
    }

    /** Checks a value as typed, and returns its one standard spelling. */
    public String check(String typed) {
        if (range != null) {
            return Numbers.plain(range.check(name, Numbers.parse(name, typed)));
        }
        String word = typed.strip().toLowerCase(Locale.ROOT);
        if (!choices.contains(word)) {
            throw Words.unknown(name + " value", typed.strip(), choices);
        }
        return word;
    }
}
