package org.shoplab.formats.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Range;

/** The fields of an object. A field that is null counts as absent. */
public record JsonObject(int line, Map<String, JsonValue> members) {
    public Optional<JsonValue> optional(String field) {
        return Optional.ofNullable(members.get(field)).filter(value -> !value.isNull());
    }

    public JsonValue required(String field) {
        return optional(field)
                .orElseThrow(
                        () -> new InputException("the field \"%s\" is missing. Add it.".formatted(field)).atLine(line));
    }

    public String text(String field) {
        return required(field).asText("the " + field);
    }

    public Optional<String> optionalText(String field) {
        return optional(field).map(value -> value.asText("the " + field));
    }

    public double number(String field) {
        return required(field).asNumber("the " + field);
    }

    public Optional<Double> optionalNumber(String field) {
        return optional(field).map(value -> value.asNumber("the " + field));
    }

    public Optional<Integer> optionalWhole(String field, Range range) {
        return optional(field).map(value -> whole(field, range));
    }

    public int whole(String field, Range range) {
        JsonValue value = required(field);
        String what = "the field \"" + field + "\"";
        return value.located(() -> range.checkWhole(what, value.asWhole(what)));
    }

    /** Reads each element of a list. A fault names the element as "job J3", or by its number if it has no name. */
    public <T> List<T> list(String field, String noun, Function<JsonValue, T> reader) {
        return list(field, noun, reader, element -> element.peekText("name").filter(Names::isValid));
    }

    /** The same, and empty if the field is absent. */
    public <T> List<T> optionalList(String field, String noun, Function<JsonValue, T> reader) {
        return optional(field).isPresent() ? list(field, noun, reader) : List.of();
    }

    /** For elements whose names need not differ, so that a fault always gives the number. */
    public <T> List<T> numberedList(String field, String noun, Function<JsonValue, T> reader) {
        return list(field, noun, reader, element -> Optional.empty());
    }

    private <T> List<T> list(
            String field, String noun, Function<JsonValue, T> reader, Function<JsonValue, Optional<String>> nameOf) {
        List<T> items = new ArrayList<>();
        for (JsonValue element : required(field).asList("the field \"" + field + "\"")) {
            try {
                items.add(reader.apply(element));
            } catch (InputException fault) {
                String name = nameOf.apply(element).orElse(Integer.toString(items.size() + 1));
                throw fault.atLine(element.line()).within(noun + " " + name);
            }
        }
        return items;
    }
}
