package org.shoplab.formats.json;

import com.fasterxml.jackson.core.JsonToken;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;

/**
 * A parsed JSON value and the line that it starts on. Each accessor takes the words for the value, such as "the time",
 * for its message if the value is of another kind.
 *
 * @param text a scalar as it was written
 */
public record JsonValue(
        JsonToken kind, int line, String text, List<JsonValue> elements, Map<String, JsonValue> members) {

    /** This and the next three make values that stand on no line, so that a fault in them names none. */
    public static JsonValue of(String text) {
        return new JsonValue(JsonToken.VALUE_STRING, 0, text, List.of(), Map.of());
    }

    public static JsonValue of(double number) {
        return new JsonValue(JsonToken.VALUE_NUMBER_FLOAT, 0, Numbers.plain(number), List.of(), Map.of());
    }

    public static JsonValue of(List<JsonValue> elements) {
        return new JsonValue(JsonToken.START_ARRAY, 0, "", elements, Map.of());
    }

    public static JsonValue of(Map<String, JsonValue> members) {
        return new JsonValue(JsonToken.START_OBJECT, 0, "", List.of(), members);
    }

    public String asText(String what) {
        expect(isText(), what, "Enter text in double quotes.");
        return text;
    }

    public boolean isNull() {
        return kind == JsonToken.VALUE_NULL;
    }

    public boolean isText() {
        return kind == JsonToken.VALUE_STRING;
    }

    /** Parses text, and names this value's line in any fault. */
    public <T> T parseText(String what, Function<String, T> parser) {
        return located(() -> parser.apply(asText(what)));
    }

    public double asNumber(String what) {
        expect(kind.isNumeric(), what, "Enter a number, without quotes.");
        return Double.parseDouble(text.replace("INF", "Infinity"));
    }

    public long asWhole(String what) {
        expect(kind.isNumeric(), what, "Enter a whole number, without quotes.");
        return located(() -> Numbers.parseWhole(what, text));
    }

    public boolean asBoolean(String what) {
        expect(kind.isBoolean(), what, "Enter true or false, without quotes.");
        return kind == JsonToken.VALUE_TRUE;
    }

    public List<JsonValue> asList(String what) {
        expect(kind == JsonToken.START_ARRAY, what, "Enter a list in [ ].");
        return elements;
    }

    /** For a field that takes one value or a list of them. */
    public <T> List<T> readEach(Function<JsonValue, T> reader) {
        return (kind == JsonToken.START_ARRAY ? elements : List.of(this))
                .stream().map(value -> value.located(() -> reader.apply(value))).toList();
    }

    /** An object whose fields have names of the user's choosing. */
    public JsonObject asMap(String what, String advice) {
        expect(kind == JsonToken.START_OBJECT, what, advice);
        return new JsonObject(line, members);
    }

    /** An object that has no fields but these. */
    public JsonObject asObject(String what, List<String> fields) {
        expect(kind == JsonToken.START_OBJECT, what, "Enter an object in { }.");
        members.forEach((name, value) -> {
            if (!fields.contains(name)) {
                throw Words.unknown("field", name, fields).atLine(value.line());
            }
        });
        return new JsonObject(line, members);
    }

    /** The text of this object's field if it has one, to name the object in a message before it has been checked. */
    public Optional<String> peekText(String field) {
        return Optional.ofNullable(members.get(field)).filter(JsonValue::isText).map(JsonValue::text);
    }

    /** Runs the work, and names this value's line in any fault that has none yet. */
    public <T> T located(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException fault) {
            throw fault.atLine(line);
        }
    }

    private void expect(boolean holds, String what, String advice) {
        if (!holds) {
            String found = switch (kind) {
                case START_ARRAY -> "a list";
                case START_OBJECT -> "an object";
                case VALUE_STRING -> Words.quoted(text);
                default -> text;
            };
            throw new InputException("%s is %s. %s".formatted(what, found, advice)).atLine(line);
        }
    }
}
