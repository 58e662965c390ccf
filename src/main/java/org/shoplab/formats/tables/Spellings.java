package org.shoplab.formats.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shoplab.engine.input.Words;
import org.shoplab.formats.reading.Findings;

/** Things by name, for a name that is not typed alike everywhere: in capitals, or without its leading zeros. */
final class Spellings<T> {
    private static final Pattern ZEROS_OR_STOP = Pattern.compile("^0+(?=\\d+$)|\\.$");

    private final Map<String, T> exact = new LinkedHashMap<>();
    private final Map<String, List<String>> byLooseName = new HashMap<>();

    static String loose(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .transform(folded -> ZEROS_OR_STOP.matcher(folded).replaceAll(""));
    }

    void put(String name, T thing) {
        exact.put(name, thing);
        byLooseName.computeIfAbsent(loose(name), key -> new ArrayList<>(1)).add(name);
    }

    Optional<T> exactly(String name) {
        return Optional.ofNullable(exact.get(name));
    }

    /** The one known name that is like this one. */
    Optional<String> like(String name) {
        return Optional.ofNullable(byLooseName.get(loose(name)))
                .filter(names -> names.size() == 1)
                .map(names -> names.get(0));
    }

    /** By its name, or else by one like it, with a note. */
    Optional<T> find(String kind, String name, Place place, Findings findings) {
        return exactly(name)
                .or(() -> like(name).flatMap(known -> {
                    findings.note(
                            kind + " " + name,
                            () -> place.say("the %s %s is taken to be %s."
                                    .formatted(kind, Words.quoted(name), Words.quoted(known))));
                    return exactly(known);
                }));
    }

    List<String> names() {
        return List.copyOf(exact.keySet());
    }

    Collection<T> all() {
        return exact.values();
    }

    int size() {
        return exact.size();
    }
}
