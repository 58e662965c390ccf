package org.shoplab.formats.sheets;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.formats.text.Encodings;
import org.shoplab.formats.text.UserFile;

/** The XML files inside a workbook. None is unzipped past the size that it declares, and those sizes are limited. */
final class XlsxParts {
    private static final int MOST_PARTS = 10_000;
    private static final int DIRECTORY_ENTRY = 0x504b0102;

    /** Takes each element of a part as it starts. */
    @FunctionalInterface
    interface Visitor {
        void visit(XMLStreamReader element) throws XMLStreamException;
    }

    /** A link from one part to another. */
    record Relation(String id, String type, String target) {}

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();

    XlsxParts(UserFile file, Allowance allowance) {
        checkPartCount(file.bytes());
        try {
            zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.bytes()))
                    .get();
        } catch (IOException | RuntimeException unreadable) {
            throw damaged();
        }
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            allowance.takeUnzipped(Math.max(0, entry.getSize()));
            entries.put(key(entry.getName()), entry);
        }
    }

    /** Before the library holds an object for each. */
    private static void checkPartCount(byte[] bytes) {
        int count = 0;
        int lastFour = 0;
        for (byte next : bytes) {
            lastFour = lastFour << 8 | (next & 0xff);
            if (lastFour == DIRECTORY_ENTRY && ++count > MOST_PARTS) {
                throw new InputException("the file holds more than %s. Save it afresh as xlsx or CSV."
                        .formatted(Words.count(MOST_PARTS, "part")));
            }
        }
    }

    static InputException damaged() {
        return new InputException(
                "the workbook is damaged or was cut off. Open it in a spreadsheet program, and save it again as xlsx.");
    }

    boolean has(String part) {
        return entries.containsKey(key(part));
    }

    /** The links of a part, or with "" those of the whole workbook. */
    List<Relation> relationsOf(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        List<Relation> relations = new ArrayList<>();
        read(folder + "_rels/" + part.substring(folder.length()) + ".rels", element -> {
            if (element.getLocalName().equals("Relationship") && relations.size() < MOST_PARTS) {
                String target = attribute(element, "Target");
                String type = attribute(element, "Type");
                relations.add(new Relation(
                        attribute(element, "Id"),
                        type.substring(type.lastIndexOf('/') + 1),
                        target.startsWith("/") ? target.substring(1) : folder + target));
            }
        });
        return relations;
    }

    /** Each part can be read once, so that many sheets cannot share one large part. */
    void read(String part, Visitor visitor) {
        try {
            XMLStreamReader xml = parserFactory().createXMLStreamReader(textOf(part));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.visit(xml);
                }
            }
        } catch (InputException fault) {
            throw fault;
        } catch (IOException | XMLStreamException | RuntimeException unreadable) {
            // Both the unzipper and the parser report some malformed input with unchecked exceptions.
            throw damaged();
        }
    }

    /** Decoded here, because the parser prints to standard error when it meets a bad byte. */
    private Reader textOf(String part) throws IOException {
        ZipArchiveEntry entry = entries.remove(key(part));
        if (entry == null) {
            throw damaged();
        }
        byte[] bytes = new byte[(int) entry.getSize()];
        try (InputStream content = zip.getInputStream(entry)) {
            CRC32 checksum = new CRC32();
            checksum.update(bytes, 0, content.readNBytes(bytes, 0, bytes.length));
            if (checksum.getValue() != entry.getCrc()) {
                throw damaged();
            }
        }
        UserFile file = new UserFile(part, bytes);
        int mark = file.signature().startsWith("efbbbf") ? 3 : file.signature().matches("(fffe|feff).*") ? 2 : 0;
        return new InputStreamReader(
                new ByteArrayInputStream(bytes, mark, bytes.length),
                Encodings.unicodeOf(file).newDecoder());
    }

    private static XMLInputFactory parserFactory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty("jdk.xml.maxElementDepth", 100);
        // With no DTD there are only the built-in entities, which newer JDKs count against these limits.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        return factory;
    }

    /** In any namespace; empty if it is absent. */
    static String attribute(XMLStreamReader element, String name) {
        return requireNonNullElse(element.getAttributeValue(null, name), "");
    }

    private static String key(String part) {
        return part.replace('\\', '/').toLowerCase(Locale.ROOT);
    }
}
