package org.shoplab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.shoplab.formats.text.UserFile;

/** Workbooks as their XML, for what no one writer would produce. */
public final class Workbooks {
    /** The styles 1 to 6. */
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="0000"/><numFmt numFmtId="165" formatCode="[$-407]dd\\.mm\\.yyyy;@"/>
            <numFmt numFmtId="166" formatCode="0.0 &quot;days&quot;"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
            <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="46"/><xf numFmtId="166"/><xf numFmtId="9"/><xf numFmtId="22"/></cellXfs></styleSheet>""";

    private Workbooks() {}

    /** Each sheet is its attributes, a bar, and its rows. */
    public static Map<String, String> parts(String sharedStrings, String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder listing = new StringBuilder();
        StringBuilder links =
                new StringBuilder(link("s", "sharedStrings", "/xl/strings.xml") + link("t", "styles", "styles.xml"));
        for (int index = 0; index < sheets.length; index++) {
            String[] sheet = sheets[index].split("\\|", 2);
            listing.append("<sheet %s r:id='r%s'/>".formatted(sheet[0], index));
            links.append(link("r" + index, "worksheet", "sheet" + index + ".xml"));
            parts.put(
                    "xl/sheet" + index + ".xml",
                    "<worksheet xmlns='urn:spreadsheetml'><sheetData>" + sheet[1] + "</sheetData></worksheet>");
        }
        parts.put(
                "_rels/.rels", "<Relationships>" + link("w", "officeDocument", "xl/workbook.xml") + "</Relationships>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='urn:r'><workbookPr/><sheets>" + listing + "</sheets></workbook>");
        parts.put("xl/strings.xml", "<sst>" + sharedStrings + "</sst>");
        parts.put("xl/styles.xml", STYLES);
        return parts;
    }

    private static String link(String id, String type, String target) {
        return "<Relationship Id='%s' Type='urn:/%s' Target='%s'/>".formatted(id, type, target);
    }

    /** A cell that starts with "<" is its own XML, and any other is text. */
    public static String row(String... cells) {
        return Stream.of(cells)
                .map(cell -> cell.startsWith("<") ? cell : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                .collect(joining("", "<row>", "</row>"));
    }

    public static UserFile zipped(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return new UserFile("f.xlsx", bytes.toByteArray());
    }

    public static Map<String, String> unzipped(byte[] workbook) {
        Map<String, String> parts = new LinkedHashMap<>();
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                parts.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return parts;
    }
}
