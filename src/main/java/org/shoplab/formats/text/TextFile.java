package org.shoplab.formats.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.function.Function;
import org.shoplab.engine.input.InputException;

/** A user's file as text. Every reader of text starts here, so encoding and line ends are dealt with once. */
public record TextFile(String name, String text) {
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char END_OF_FILE = 0x1a;

    public static TextFile read(Path path) {
        return decode(UserFile.read(path));
    }

    /** A file that the product ships. */
    public static TextFile ofResource(String path) {
        try (InputStream bytes = requireNonNull(TextFile.class.getResourceAsStream(path), path)) {
            return decode(path, bytes.readAllBytes());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static TextFile decode(String name, byte[] bytes) {
        return decode(new UserFile(name, bytes));
    }

    private static TextFile decode(UserFile file) {
        return decode(file, Encodings.unicodeOf(file));
    }

    public static TextFile decode(UserFile file, Charset encoding) {
        String text = new String(file.bytes(), encoding);
        if (text.indexOf(0) >= 0) {
            throw new InputException("there is a NUL character, so this is not a text file. Save it as UTF-8 text.")
                    .atLine(1 + Encodings.lineEndsIn(text.substring(0, text.indexOf(0))))
                    .inFile(file.name());
        }
        OptionalInt badLine = text.indexOf('\uFFFD') < 0 ? OptionalInt.empty() : Encodings.firstBadLine(file, encoding);
        if (badLine.isPresent()) {
            throw new InputException("the text is not valid %s. Save the file as UTF-8.".formatted(encoding))
                    .atLine(badLine.getAsInt())
                    .inFile(file.name());
        }
        text = withoutMarks(text);
        text = text.replace("\r\n", "\n");
        if (text.isBlank()) {
            throw new InputException("the file is empty.").inFile(file.name());
        }
        return new TextFile(file.name(), text.replace('\r', '\n'));
    }

    /** Some tools add a mark to a file that already has one, and DOS tools end a file with Ctrl-Z. */
    private static String withoutMarks(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == BYTE_ORDER_MARK) {
            first++;
        }
        int last = text.lastIndexOf(END_OF_FILE);
        return text.substring(first, last >= 0 && text.substring(last + 1).isBlank() ? last : text.length());
    }

    /** Runs a reader on the text, and names this file in any fault that it finds. */
    public <T> T parse(Function<String, T> reader) {
        try {
            return reader.apply(text);
        } catch (InputException fault) {
            throw fault.inFile(name);
        }
    }

    public String title() {
        return UserFile.titleOf(name);
    }
}
