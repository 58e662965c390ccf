package org.shoplab.lab.api;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response.Status;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.formats.json.JsonObject;
import org.shoplab.formats.json.JsonReader;
import org.shoplab.formats.text.TextFile;
import org.shoplab.lab.memory.RequestHeap;

/** Shop and scenario documents as the API carries them: their own fields, with the lab's beside them. */
@Singleton
public class Documents {
    /** A document to save, and the version that the sender started from, if it says. */
    public record Edit<T>(T content, @Nullable Long version) {
        public static <T> Edit<T> of(JsonObject document, T content) {
            return new Edit<>(
                    content,
                    document.optional("version")
                            .map(value -> value.asWhole("the version"))
                            .orElse(null));
        }
    }

    static final int MOST_SMALL_BYTES = 1 << 20;

    private final ObjectMapper json;

    Documents(ObjectMapper json) {
        this.json = json;
    }

    /** Reads a request that is no document: a small object with no fields but these. */
    public static <T> T readSmall(byte[] bytes, List<String> fields, Function<JsonObject, T> reader) {
        if (bytes.length > MOST_SMALL_BYTES) {
            throw new WebApplicationException(Status.REQUEST_ENTITY_TOO_LARGE);
        }
        return body(bytes).parse(text -> reader.apply(JsonReader.parse(text).asObject("the body", fields)));
    }

    private static TextFile body(byte[] bytes) {
        if (bytes.length == 0) {
            throw new InputException("the request has no body. Send a JSON object.");
        }
        return TextFile.decode("The request", bytes);
    }

    /** Reads a document that may also hold the fields of this record, so that an answer can be sent back edited. */
    public <T> T read(
            byte[] body,
            String kind,
            List<String> fields,
            Class<? extends Record> details,
            Function<JsonObject, T> reader) {
        RequestHeap.reserveForInput(body.length);
        List<String> allowed = Stream.concat(fields.stream(), JsonFields.namesOf(details).stream())
                .distinct()
                .toList();
        return body(body).parse(text -> reader.apply(JsonReader.document(text, kind, allowed)));
    }

    public JsonNode write(Record details, String document) {
        ObjectNode whole = json.valueToTree(details);
        try (JsonParser parser = json.createParser(document)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                whole.putRawValue(parser.currentName(), nextValue(parser, document));
            }
            return whole;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** As text, since the tree of a large shop would take ten times the room. */
    private static RawValue nextValue(JsonParser parser, String document) throws IOException {
        parser.nextToken();
        int from = (int) parser.currentTokenLocation().getCharOffset();
        parser.skipChildren().finishToken();
        return new RawValue(
                document.substring(from, (int) parser.currentLocation().getCharOffset()));
    }
}
