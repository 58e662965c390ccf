package org.shoplab.formats.shops;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Corrections;
import org.shoplab.formats.reading.Findings;
import org.shoplab.formats.text.Encodings;
import org.shoplab.formats.text.TextFile;
import org.shoplab.formats.text.UserFile;

/** Turns a shop's file into text, or says what it is instead. */
final class Decoding {
    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*+<(?:\\?xml|!doctype|html|table|meta|head)");
    private static final Pattern ACCENTED_WORD = Pattern.compile("\\p{L}{0,20}[^\\p{ASCII}]\\p{L}{0,20}");

    private Decoding() {}

    /** Absent if the user has to name the encoding. */
    static Optional<TextFile> textOf(UserFile file, Corrections corrections, Findings findings) {
        Encodings.checkIsText(file);
        Optional<TextFile> text = findings.check(
                        Correction.ENCODING,
                        () -> corrections.find(Correction.ENCODING).map(Encodings::parse))
                .flatMap(chosen -> chosen.isPresent()
                        ? findings.check(Correction.ENCODING, () -> TextFile.decode(file, chosen.get()))
                        : detected(file, findings));
        findings.offer(Correction.ENCODING);
        if (text.filter(decoded -> MARKUP.matcher(decoded.text()).lookingAt()).isPresent()) {
            throw new InputException(
                            "this is a web page or XML, whatever its name. Open it in a spreadsheet program, and save it as xlsx or CSV.")
                    .inFile(file.name());
        }
        return text;
    }

    private static Optional<TextFile> detected(UserFile file, Findings findings) {
        if (!Encodings.isCodePage(file)) {
            Charset unicode = Encodings.unicodeOf(file);
            findings.detect(Correction.ENCODING, unicode.name());
            return Optional.of(TextFile.decode(file, unicode));
        }
        OptionalInt garbled = Encodings.firstGarbledLine(file);
        if (garbled.isPresent()) {
            findings.ask(
                    Correction.ENCODING,
                    new InputException(
                                    "the text is neither UTF-8 nor in the Western code page. Choose its encoding, or save the file as UTF-8.")
                            .atLine(garbled.getAsInt())
                            .inFile(file.name()));
            return Optional.empty();
        }
        TextFile text = TextFile.decode(file, Encodings.WESTERN);
        findings.detect(Correction.ENCODING, Encodings.WESTERN.name());
        int first = IntStream.range(0, text.text().length())
                .filter(index -> text.text().charAt(index) > '~')
                .findFirst()
                .orElse(0);
        Matcher word = ACCENTED_WORD.matcher(text.text());
        findings.note(new InputException(
                        "the file is not UTF-8, so it is read as %s. If %s looks wrong, choose another encoding."
                                .formatted(
                                        Encodings.WESTERN,
                                        Words.quoted(word.find(Math.max(0, first - 20)) ? word.group() : "")))
                .inFile(file.name()));
        return Optional.of(text);
    }
}
