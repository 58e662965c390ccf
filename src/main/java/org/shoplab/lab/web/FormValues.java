package org.shoplab.lab.web;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;
import org.shoplab.lab.access.Refusal;

/** What was typed into a form, and what is wrong with it. Reading goes on after a fault, so that all show at once. */
public final class FormValues {
    /** The name under which a fault of the whole form is filed. */
    public static final String WHOLE = "form";

    private static final String VERSION = "version";
    private static final int UNPROCESSABLE = 422;

    private final Map<String, List<String>> typed = new HashMap<>();
    private final Map<String, String> errors = new LinkedHashMap<>();
    private int errorStatus = UNPROCESSABLE;

    public FormValues() {}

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

    /** For a value that the page itself filled in, so that a fault in it is no fault of the user's typing. */
    public long whole(String name) {
        return Numbers.parseWhole("the field " + name, text(name));
    }

    public FormValues set(String name, List<String> values) {
        typed.put(name, values);
        return this;
    }

    public FormValues set(String name, String value) {
        return set(name, List.of(value));
    }

    public FormValues set(String name, long value) {
        return set(name, Long.toString(value));
    }

    /** Parses a field, and files any fault under its name. */
    public <T> Optional<T> read(String name, Function<String, T> parser) {
        return check(name, () -> parser.apply(text(name).strip()));
    }

    public Optional<String> readName() {
        return read("name", text -> Names.check("the name", text));
    }

    public Optional<String> readOptionalName() {
        return text("name").isBlank() ? Optional.empty() : readName();
    }

    public <T> Optional<T> readIfGiven(String name, Function<String, T> parser) {
        return text(name).isBlank() ? Optional.empty() : read(name, parser);
    }

    /** As {@link #read}, for a field that takes a number, which may be written as 1,000. */
    public <T> Optional<T> readNumber(String name, Function<String, T> parser) {
        return read(name, parser.compose(Thousands::ungrouped));
    }

    public <T> Optional<T> readNumberIfGiven(String name, Function<String, T> parser) {
        return text(name).isBlank() ? Optional.empty() : readNumber(name, parser);
    }

    /** Files any fault of the work under this name. So too a refusal that the user can answer by trying again. */
    public <T> Optional<T> check(String name, Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InputException fault) {
            errors.putIfAbsent(name, fault.sentence());
        } catch (Refusal refusal) {
            if (refusal.status() != Status.CONFLICT && refusal.status() != Status.TOO_MANY_REQUESTS) {
                throw refusal;
            }
            errors.putIfAbsent(name, refusal.getMessage());
            errorStatus = refusal.status().getStatusCode();
        }
        return Optional.empty();
    }

    /** As {@link #check}, for a check that yields nothing. */
    public void verify(String name, Runnable work) {
        check(name, () -> {
            work.run();
            return name;
        });
    }

    /** Carries the form out if it has no errors. If it has, or the work finds one, shows the form again. */
    public Response submit(Supplier<Response> work, Supplier<TemplateInstance> again) {
        Optional<Response> done = hasErrors() ? Optional.empty() : check(WHOLE, work);
        return done.orElseGet(() -> Response.status(errorStatus)
                .type(Pages.HTML)
                .entity(again.get())
                .build());
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    /** By field, in the order in which they were found. */
    public Map<String, String> errors() {
        return Collections.unmodifiableMap(errors);
    }

    /** For a form that a script wrote, in which a misspelt field must not pass unnoticed. */
    public void checkNames(List<String> known) {
        for (String name : typed.keySet()) {
            Words.choose("field", name, known, field -> field);
        }
    }

    public Optional<String> firstError() {
        return errors.values().stream().findFirst();
    }

    public @Nullable String error(String name) {
        return errors.get(name);
    }

    public Field field(String name, String label, String help) {
        return new Field(name, label, help, text(name), error(name), List.of(), Field.Input.TEXT);
    }

    /** The version that an edit started from. Once the user has seen a conflict, it is the current one, so that saving again prevails. */
    public Field versionField(int current) {
        if (!has(VERSION) || isInConflict()) {
            set(VERSION, current);
        }
        return field(VERSION, "", "").as(Field.Input.HIDDEN);
    }

    public long version() {
        return whole(VERSION);
    }

    private boolean isInConflict() {
        return errorStatus == Status.CONFLICT.getStatusCode();
    }

    /** A form that posts to this address. */
    public Form form(String action, String button, Field... fields) {
        return new Form(action, button, List.of(fields), error(WHOLE));
    }
}
