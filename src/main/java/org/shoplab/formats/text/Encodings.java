package org.shoplab.formats.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;

/** Tells which encoding a file has, as far as its bytes say. */
public final class Encodings {
    public static final Charset WESTERN = Charset.forName("windows-1252");

    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final String ACCENTED = "[À-ÖØ-öø-ÿŒœŠšŽžŸ]";

    /** What other encodings turn into when they are read as Western text. */
    private static final Pattern GARBLED = Pattern.compile(String.join(
            "|",
            "[\uFFFDƒ†‡ˆ˜‹›¤¦¨¬¯¸¶ÐÞðþ]",
            "[ÃÂ][^\\p{ASCII}]",
            "[£¥][a-z]{2}",
            "[^\\p{ASCII}]{4}",
            "(?<![A-Za-z])(?<!" + ACCENTED + ")" + ACCENTED + "{2,}+(?![A-Za-z])",
            "[A-Za-z][¡¢£¥©®±³¹¼½¾¿÷][a-z]"));

    private Encodings() {}

    public static Charset parse(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new InputException("the encoding %s is unknown. Use a name such as UTF-8 or windows-1250."
                    .formatted(Words.quoted(name)));
        }
    }

    /** Files start with ASCII, so without a byte-order mark the zero bytes give the encoding away. */
    public static Charset unicodeOf(UserFile file) {
        String start = file.signature();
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

    /** No text has a zero byte near its start, except as part of a wider character. */
    private static boolean isBinary(UserFile file) {
        return unicodeOf(file).equals(UTF_8)
                && IntStream.range(0, Math.min(file.bytes().length, 16)).anyMatch(index -> file.bytes()[index] == 0);
    }

    /** Whether the file is no kind of Unicode, and does not claim to be. */
    public static boolean isCodePage(UserFile file) {
        return unicodeOf(file).equals(UTF_8)
                && !file.signature().startsWith("efbbbf")
                && firstBadLine(file, UTF_8).isPresent();
    }

    /** The first line that makes no sense as text in a Western language. No code page marks itself, so this is all there is to go by. */
    public static OptionalInt firstGarbledLine(UserFile file) {
        String text = new String(file.bytes(), WESTERN);
        Matcher garbled = GARBLED.matcher(text);
        return garbled.find()
                ? OptionalInt.of(1 + lineEndsIn(text.subSequence(0, garbled.start())))
                : OptionalInt.empty();
    }

    static OptionalInt firstBadLine(UserFile file, Charset encoding) {
        CharsetDecoder decoder = encoding.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(file.bytes());
        CharBuffer characters = CharBuffer.allocate(8192);
        int line = 1;
        CoderResult result;
        do {
            result = decoder.decode(bytes, characters.clear(), true);
            line += lineEndsIn(characters.flip());
        } while (result.isOverflow());
        return result.isError() ? OptionalInt.of(line) : OptionalInt.empty();
    }

    static int lineEndsIn(CharSequence text) {
        return (int) text.chars().filter(character -> character == '\n').count();
    }

    /** Refuses a file that is not text, and says what it is if it can. */
    public static void checkIsText(UserFile file) {
        String problem = switch (file.signature()) {
            case "d0cf11e0" ->
                "this is an old Excel file (xls), or one that needs a password. Save it as xlsx without a password, or as CSV.";
            case "25504446" -> "this is a PDF, which has no cells to read. Export the data as xlsx or CSV.";
            default ->
                isBinary(file) ? "this is neither a text file nor an xlsx workbook. Save it as xlsx or CSV." : "";
        };
        if (!problem.isEmpty()) {
            throw new InputException(problem).inFile(file.name());
        }
    }
}
