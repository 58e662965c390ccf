package org.shoplab.formats.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.lists.ComputedList;

/**
 * Builds {@link JsonValue}s from a parser's tokens. They take ten times the room of their text, so the lists of a long
 * text keep only where each object stands, and parse it again when it is asked for.
 */
final class JsonTree {
    private static final int LONG_TEXT = 1 << 20;

    private final String text;
    private final JsonParser parser;
    private final int firstLine;

    JsonTree(String text, JsonParser parser, int firstLine) {
        this.text = text;
        this.parser = parser;
        this.firstLine = firstLine;
    }

    /** The value that begins with the parser's present token. */
    JsonValue read() throws IOException {
        JsonToken kind = parser.currentToken();
        int line = line();
        return switch (kind) {
            case START_ARRAY ->
                new JsonValue(kind, line, "", text.length() < LONG_TEXT ? readElements() : locateElements(), Map.of());
            case START_OBJECT -> new JsonValue(kind, line, "", List.of(), readMembers());
            default -> new JsonValue(kind, line, parser.getText(), List.of(), Map.of());
        };
    }

    int line() {
        return firstLine - 1 + parser.currentTokenLocation().getLineNr();
    }

    private List<JsonValue> readElements() throws IOException {
        List<JsonValue> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            elements.add(read());
        }
        return List.copyOf(elements);
    }

    /** Each element is still read once, so that a fault in its syntax is found now. */
    private List<JsonValue> locateElements() throws IOException {
        List<Supplier<JsonValue>> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            int from = (int) parser.currentTokenLocation().getCharOffset();
            JsonValue element = read();
            int to = (int) parser.currentLocation().getCharOffset();
            elements.add(
                    element.kind() == JsonToken.START_OBJECT && to - from < LONG_TEXT
                            ? new Place(text, from, to, element.line())
                            : () -> element);
        }
        return ComputedList.of(elements.size(), index -> elements.get(index).get());
    }

    private record Place(String text, int from, int to, int line) implements Supplier<JsonValue> {
        @Override
        public JsonValue get() {
            return JsonReader.parse(text.substring(from, to), line);
        }
    }

    private Map<String, JsonValue> readMembers() throws IOException {
        Map<String, JsonValue> members = new LinkedHashMap<>(4);
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            parser.nextToken();
            JsonValue value = read();
            if (members.put(name, value) != null) {
                throw new InputException("the field %s appears twice. Keep one.".formatted(Words.quoted(name)))
                        .atLine(value.line());
            }
        }
        return Members.compact(members);
    }
}
