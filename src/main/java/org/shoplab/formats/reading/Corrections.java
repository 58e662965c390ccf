package org.shoplab.formats.reading;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;

/** The corrections that a user gave, as typed. */
public final class Corrections {
    public static final Corrections NONE = of(correction -> List.of());

    private final Map<Correction, List<String>> given = new EnumMap<>(Correction.class);

    private Corrections() {}

    /** A blank value counts as none. */
    public static Corrections of(Function<Correction, List<String>> source) {
        Corrections corrections = new Corrections();
        for (Correction correction : Correction.values()) {
            corrections.given.put(
                    correction,
                    source.apply(correction).stream()
                            .map(String::strip)
                            .filter(value -> !value.isEmpty())
                            .toList());
        }
        return corrections;
    }

    public List<String> all(Correction correction) {
        return given.getOrDefault(correction, List.of());
    }

    public boolean has(Correction correction) {
        return !all(correction).isEmpty();
    }

    public Optional<String> find(Correction correction) {
        return all(correction).stream().findFirst();
    }

    /** Refuses a value that is not among the correction's choices, and a second one where it takes one. */
    public List<String> checked(Correction correction) {
        String what = correction.label().toLowerCase(Locale.ROOT);
        if (all(correction).size() > 1 && !correction.isRepeatable()) {
            throw new InputException("the %s is given twice. Give it once.".formatted(what));
        }
        if (!correction.choices().isEmpty()) {
            find(correction).ifPresent(value -> Words.choose(what, value, correction.choices(), choice -> choice));
        }
        return all(correction);
    }
}
