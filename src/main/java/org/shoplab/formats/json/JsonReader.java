package org.shoplab.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Shop;

/** Parses text into {@link JsonValue}s, and words syntax errors for people. */
public final class JsonReader {
    /** The version that every document states in its field "format". */
    public static final int FORMAT = 1;

    // NaN and Infinity are let through so that the range check, which knows the place, can refuse them.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(20).build())
            .build();

    /** What a 512 MB heap holds. A factory has about seven values for each operation, and an alternative adds five. */
    private static final int MOST_VALUES = 16 * Shop.MOST_OPERATIONS;

    /** Every operation may be a job of its own, and have an alternative. */
    private static final int MOST_OBJECTS = 3 * Shop.MOST_OPERATIONS + 2 * Shop.MOST_MACHINES;

    /** A comment or a Markdown fence is not JSON, but this reader has the best words for it. */
    private static final Pattern START =
            Pattern.compile("\\s*+(?:\\{|\\[\\s*+[\\]{\\[\"\\d]|//|/\\*|```\\w*+\\s*+\\{)");

    private JsonReader() {}

    /** Whether the text is meant as JSON, valid or not. */
    public static boolean isJson(String text) {
        return START.matcher(text).lookingAt();
    }

    /** Parses a document of this kind, such as "shop", that has no fields but "format" and these. */
    public static JsonObject document(String text, String kind, List<String> fields) {
        checkSize(text);
        JsonValue root = parse(text);
        JsonValue format = root.members().get("format");
        if (format != null && format.asWhole("the format") != FORMAT) {
            throw new InputException(
                            "the format is %s, but this release reads format %s.".formatted(format.text(), FORMAT))
                    .atLine(format.line());
        }
        JsonObject document = root.asObject(
                "the " + kind,
                Stream.concat(Stream.of("format"), fields.stream()).toList());
        if (format == null) {
            throw new InputException("the %s does not state its format. Add \"format\": %s.".formatted(kind, FORMAT));
        }
        return document;
    }

    /** Counts before anything is kept, because the parsed values take many times the room of their text. */
    public static void checkSize(String text) {
        if (text.length() < MOST_OBJECTS) {
            return;
        }
        try (JsonParser parser = FACTORY.createParser(text)) {
            int values = 0;
            int objects = 0;
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                values += token.isScalarValue() || token.isStructStart() ? 1 : 0;
                objects += token == JsonToken.START_OBJECT ? 1 : 0;
                if (values > MOST_VALUES || objects > MOST_OBJECTS) {
                    throw new InputException(
                            "the document holds more than %s, which is the limit. A shop can have %s, or fewer if each has many fields."
                                    .formatted(
                                            values > MOST_VALUES
                                                    ? Words.count(MOST_VALUES, "value")
                                                    : Words.count(MOST_OBJECTS, "object"),
                                            Words.count(Shop.MOST_OPERATIONS, "operation")));
                }
            }
        } catch (IOException malformed) {
            // Parsing stops at the same place, and words the fault.
        }
    }

    public static JsonValue parse(String text) {
        return parse(text, 1);
    }

    static JsonValue parse(String text, int firstLine) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            try {
                return readWhole(parser, new JsonTree(text, parser, firstLine));
            } catch (JsonProcessingException malformed) {
                throw syntaxFault(malformed, parser, text);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static JsonValue readWhole(JsonParser parser, JsonTree tree) throws IOException {
        if (parser.nextToken() == null) {
            throw new InputException("the document is empty.");
        }
        JsonValue root = tree.read();
        if (parser.nextToken() != null) {
            throw new InputException("more follows the end of the document. Remove it.").atLine(tree.line());
        }
        return root;
    }

    private static InputException syntaxFault(JsonProcessingException malformed, JsonParser parser, String text) {
        int offset = (int) Math.min(text.length(), parser.currentLocation().getCharOffset());
        String problem;
        if (malformed instanceof StreamConstraintsException) {
            problem = "a value is too long, or lists and objects are nested too deeply.";
        } else if (offset == text.length() && !parser.getParsingContext().inRoot() && isCutOff(malformed, text)) {
            problem = "the file ends in the middle of the document. It may have been cut off.";
        } else {
            String near = text.substring(Math.max(0, offset - 25), Math.min(text.length(), offset + 5));
            problem = "the JSON is not valid near %s. Look for a missing or extra comma, quote or bracket."
                    .formatted(Words.quoted(near.replaceAll("\\s+", " ").strip()));
        }
        return new InputException(problem).atLine(parser.currentLocation().getLineNr());
    }

    /** The parser reports some cut-off values, such as a lone minus sign, as bad ones. */
    private static boolean isCutOff(JsonProcessingException malformed, String text) {
        return malformed.getOriginalMessage().contains("end-of-input") || !text.matches("(?s).*[\\]}]");
    }
}
