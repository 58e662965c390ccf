package org.shoplab.lab.web;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;

/** What was typed into a form, and what is wrong with it. Reading goes on after a fault, so that all show at once. */
public final class FormValues {
    private final Map<String, List<String>> typed = new HashMap<>();
    private final Map<String, String> errors = new LinkedHashMap<>();

    public FormValues(Map<String, List<String>> submitted) {
        typed.putAll(submitted);
    }

    public boolean has(String name) {
        return typed.containsKey(name);
    }

    public List<String> all(String name) {
        return typed.getOrDefault(name, List.of());
    }

    public String text(String name) {
        return all(name).stream().findFirst().orElse("");
    }

    public void set(String name, List<String> values) {
        typed.put(name, values);
    }

    public void set(String name, String value) {
        set(name, List.of(value));
    }

    /** Parses a field, and files any fault under its name. */
    public <T> Optional<T> read(String name, Function<String, T> parser) {
        return check(name, () -> parser.apply(text(name).strip()));
    }

    /** Files any fault of the work under this name. */
    public <T> Optional<T> check(String name, Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InputException fault) {
            errors.putIfAbsent(name, fault.sentence());
            return Optional.empty();
        }
    }

    /** As {@link #check}, for a check that yields nothing. */
    public void verify(String name, Runnable work) {
        check(name, () -> {
            work.run();
            return name;
        });
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    public Optional<String> firstError() {
        return errors.values().stream().findFirst();
    }

    public @Nullable String error(String name) {
        return errors.get(name);
    }

    public Field field(String name, String label, String help) {
        return field(name, label, help, List.of());
    }

    public Field field(String name, String label, String help, List<String> choices) {
        return new Field(name, label, help, text(name), error(name), choices);
    }
}
