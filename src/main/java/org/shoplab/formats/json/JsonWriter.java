package org.shoplab.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Numbers;

/** Streams JSON that people can read: a line for each entry down to some depth, and everything deeper on that line. */
public final class JsonWriter {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    /** Writes the inside of an object or a list. */
    @FunctionalInterface
    public interface Content {
        void write(JsonWriter json) throws IOException;
    }

    /** Writes the fields of one object in a list. */
    @FunctionalInterface
    public interface Element<T> {
        void write(T item) throws IOException;
    }

    private final JsonGenerator generator;

    private JsonWriter(JsonGenerator generator) {
        this.generator = generator;
    }

    /** Writes one object. A failure leaves it unclosed, so that no reader takes part of it for the whole. */
    public static void write(Writer out, int brokenDepth, Content fields) throws IOException {
        JsonGenerator generator = FACTORY.createGenerator(out).setPrettyPrinter(new ShallowLines(brokenDepth));
        generator.writeStartObject();
        fields.write(new JsonWriter(generator));
        generator.writeEndObject();
        generator.writeRaw('\n');
        generator.close();
    }

    public static String toText(int brokenDepth, Content fields) {
        Pieces text = new Pieces();
        try {
            write(text, brokenDepth, fields);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return String.join("", text.pieces);
    }

    /** Leaves out a field that has no value. */
    public void text(String field, @Nullable String value) throws IOException {
        if (value != null) {
            generator.writeStringField(field, value);
        }
    }

    /** Leaves out a field that has no value. */
    public void number(String field, @Nullable Double value) throws IOException {
        if (value != null) {
            generator.writeFieldName(field);
            generator.writeNumber(Numbers.plain(value));
        }
    }

    /** Leaves out a field that has its default. */
    public void numberUnless(String field, double value, double defaultValue) throws IOException {
        number(field, value == defaultValue ? null : value);
    }

    /** A field that is true. */
    public void flag(String field) throws IOException {
        generator.writeBooleanField(field, true);
    }

    public void whole(String field, long value) throws IOException {
        generator.writeNumberField(field, value);
    }

    public void texts(String field, List<? extends @Nullable String> values) throws IOException {
        generator.writeFieldName(field);
        generator.writeArray(values.toArray(String[]::new), 0, values.size());
    }

    public void textsIfAny(String field, List<? extends @Nullable String> values) throws IOException {
        if (!values.isEmpty()) {
            texts(field, values);
        }
    }

    public void numbers(String field, List<Double> values) throws IOException {
        generator.writeArrayFieldStart(field);
        for (double value : values) {
            generator.writeNumber(Numbers.plain(value));
        }
        generator.writeEndArray();
    }

    public void object(String field, Content fields) throws IOException {
        generator.writeObjectFieldStart(field);
        fields.write(this);
        generator.writeEndObject();
    }

    /** A list with an object for each item. */
    public <T> void objects(String field, Iterable<T> items, Element<T> element) throws IOException {
        generator.writeArrayFieldStart(field);
        for (T item : items) {
            generator.writeStartObject();
            element.write(item);
            generator.writeEndObject();
        }
        generator.writeEndArray();
    }

    public <T> void objectsIfAny(String field, List<T> items, Element<T> element) throws IOException {
        if (!items.isEmpty()) {
            objects(field, items, element);
        }
    }

    /** A list with an object for each number from 0 up to the count. */
    public void objects(String field, int count, Element<Integer> element) throws IOException {
        objects(field, () -> IntStream.range(0, count).iterator(), element);
    }

    /** A StringWriter would double its buffer as it grows, and need four times the room of a large document. */
    private static final class Pieces extends Writer {
        private final List<String> pieces = new ArrayList<>();

        @Override
        public void write(char[] characters, int from, int count) {
            pieces.add(new String(characters, from, count));
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }

    private static final class ShallowLines extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1L;

        private final int brokenDepth;

        ShallowLines(int brokenDepth) {
            this.brokenDepth = brokenDepth;
        }

        @Override
        public void beforeObjectEntries(JsonGenerator json) throws IOException {
            separate(json, "", 0, "");
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            separate(json, ",", 0, "");
        }

        @Override
        public void writeEndObject(JsonGenerator json, int entries) throws IOException {
            separate(json, "", 1, "}");
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            separate(json, "", 0, "");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            separate(json, ",", 0, "");
        }

        @Override
        public void writeEndArray(JsonGenerator json, int entries) throws IOException {
            separate(json, "", 1, "]");
        }

        private void separate(JsonGenerator json, String before, int outdent, String after) throws IOException {
            int depth = json.getOutputContext().getNestingDepth();
            String gap = depth <= brokenDepth ? "\n" + "  ".repeat(depth - outdent) : before.isEmpty() ? "" : " ";
            json.writeRaw(before + gap + after);
        }
    }
}
