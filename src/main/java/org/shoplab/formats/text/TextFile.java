package org.shoplab.formats.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.Function;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;

/** A user's file as text. Every reader starts here, so size, encoding and line ends are dealt with once. */
public record TextFile(String name, String text) {
    public static final int MOST_MEGABYTES = 50;
    private static final int MOST_BYTES = MOST_MEGABYTES << 20;
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    public static TextFile read(Path path) {
        return read(path, path.toString());
    }

    /** Reads a file that the user knows by another name, such as an upload. */
    public static TextFile read(Path path, String name) {
        try (InputStream bytes = Files.newInputStream(path)) {
            return decode(name, bytes.readNBytes(MOST_BYTES + 1));
        } catch (NoSuchFileException missing) {
            throw new InputException("there is no such file.").inFile(name);
        } catch (AccessDeniedException denied) {
            throw new InputException("you have no permission to read the file.").inFile(name);
        } catch (IOException failure) {
            String cause = Files.isDirectory(path) ? "it is a folder" : failure.getMessage();
            throw new InputException("the file cannot be read: " + cause + ".").inFile(name);
        }
    }

    public static TextFile decode(String name, byte[] bytes) {
        try {
            if (bytes.length > MOST_BYTES) {
                throw new InputException("the file is larger than the limit of " + MOST_MEGABYTES + " MB.");
            }
            String text = decode(bytes, encodingOf(bytes)).replace("\r\n", "\n").replace('\r', '\n');
            // Some tools add a mark to a file that already has one, and DOS tools end a file with Ctrl-Z.
            text = text.replaceFirst("\\A" + BYTE_ORDER_MARK + "++", "").replaceFirst("\\x1a\\s*+\\z", "");
            if (text.isBlank()) {
                throw new InputException("the file is empty.");
            }
            return new TextFile(name, text);
        } catch (InputException fault) {
            throw fault.inFile(name);
        }
    }

    /** Our formats start with ASCII, so without a byte-order mark the zero bytes give the encoding away. */
    private static Charset encodingOf(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        if (start.matches("fffe0000|..000000")) {
            return UTF_32LE;
        }
        if (start.matches("0000feff|000000..")) {
            return UTF_32BE;
        }
        if (start.matches("fffe.*|..00..00")) {
            return UTF_16LE;
        }
        return start.matches("feff.*|00..00..") ? UTF_16BE : UTF_8;
    }

    private static String decode(byte[] bytes, Charset encoding) {
        CharBuffer characters = CharBuffer.allocate(bytes.length);
        CoderResult result = encoding.newDecoder().decode(ByteBuffer.wrap(bytes), characters, true);
        String text = characters.flip().toString();
        if (text.indexOf(0) >= 0) {
            throw new InputException("this is not a text file. Save it as UTF-8 text.");
        }
        if (result.isError()) {
            int line = 1
                    + (int) text.chars().filter(character -> character == '\n').count();
            throw new InputException("the text is not valid %s. Save the file as UTF-8.".formatted(encoding))
                    .atLine(line);
        }
        return text;
    }

    /** Runs a reader on the text, and names this file in any fault that it finds. */
    public <T> T parse(Function<String, T> reader) {
        try {
            return reader.apply(text);
        } catch (InputException fault) {
            throw fault.inFile(name);
        }
    }

    /** The name without folders or extension, for a shop or scenario that names none itself. */
    public String title() {
        String title = name.replaceFirst("(?s).*[/\\\\]", "")
                .replaceFirst("(?<=.)\\.[A-Za-z]\\w*$", "")
                .strip();
        return title.isEmpty() ? "Untitled" : title.substring(0, Math.min(title.length(), Names.LONGEST));
    }
}
