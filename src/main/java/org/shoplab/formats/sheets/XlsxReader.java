package org.shoplab.formats.sheets;

import static org.shoplab.formats.sheets.XlsxParts.attribute;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.formats.text.UserFile;

/** Reads the sheets of a workbook: the values that were last calculated, and as much of their formats as changes their meaning. */
public final class XlsxReader {
    private record Listed(String name, String relation, boolean isHidden) {}

    private final UserFile file;
    private final Allowance allowance;
    private final XlsxParts parts;
    private final List<Listed> listed = new ArrayList<>();
    private final List<String> sharedTexts = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private boolean countsFrom1904;

    private XlsxReader(UserFile file, Allowance allowance) {
        this.file = file;
        this.allowance = allowance;
        parts = new XlsxParts(file, allowance);
    }

    public static List<Sheet> read(UserFile file, Allowance allowance) {
        try {
            return new XlsxReader(file, allowance).sheets();
        } catch (InputException fault) {
            throw fault.inFile(file.name());
        }
    }

    /** Whether a sound workbook unzips to no more than a file may hold. */
    public static boolean isWithinTheLimit(byte[] workbook) {
        try {
            return new XlsxParts(new UserFile("", workbook), new Allowance()).has("_rels/.rels");
        } catch (InputException tooLarge) {
            return false;
        }
    }

    private List<Sheet> sheets() {
        String workbook = findWorkbook();
        parts.read(workbook, this::readListing);
        Map<String, String> sheetParts = new HashMap<>();
        for (XlsxParts.Relation relation : parts.relationsOf(workbook)) {
            if (relation.type().equals("worksheet")) {
                sheetParts.put(relation.id(), relation.target());
            } else if (relation.type().equals("sharedStrings") && parts.has(relation.target())) {
                parts.read(relation.target(), this::readSharedText);
            } else if (relation.type().equals("styles") && parts.has(relation.target())) {
                readStyles(relation.target());
            }
        }
        List<Sheet> sheets = new ArrayList<>();
        for (Listed sheet : listed) {
            // A sheet that is only a chart has no such part.
            String part = sheetParts.get(sheet.relation());
            if (part != null) {
                XlsxRows rows = new XlsxRows(sharedTexts, styles, countsFrom1904, allowance);
                sheets.add(new Sheet(file.name(), sheet.name(), null, sheet.isHidden(), rows.read(parts, part)));
            }
        }
        return sheets;
    }

    private String findWorkbook() {
        List<XlsxParts.Relation> top = parts.has("_rels/.rels") ? parts.relationsOf("") : List.of();
        return top.stream()
                .map(XlsxParts.Relation::target)
                .filter(target -> target.matches("(?i)xl/.*\\.xml"))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                parts.has("mimetype")
                                        ? "this is an OpenDocument file. Save it as xlsx or CSV."
                                        : "this is a zip file, but not an xlsx workbook. Unzip it, or save it as xlsx or CSV."));
    }

    private void readListing(XMLStreamReader element) {
        if (element.getLocalName().equals("sheet")) {
            allowance.takeSheet();
            String name = CellText.read(attribute(element, "name")).text();
            listed.add(new Listed(
                    Names.isValid(name) ? name : "Sheet " + (listed.size() + 1),
                    attribute(element, "id"),
                    attribute(element, "state").matches("hidden|veryHidden")));
        } else if (element.getLocalName().equals("workbookPr")) {
            countsFrom1904 |= attribute(element, "date1904").matches("1|true");
        }
    }

    private void readSharedText(XMLStreamReader element) throws XMLStreamException {
        if (element.getLocalName().equals("si")) {
            sharedTexts.add(XlsxRows.richText(element));
        }
    }

    private void readStyles(String part) {
        Map<Integer, CellFormat> formats = new HashMap<>();
        parts.read(part, element -> {
            switch (element.getLocalName()) {
                // The styles before these are named ones, which no cell refers to directly.
                case "cellXfs" -> styles.clear();
                case "numFmt" ->
                    formats.putIfAbsent(formatId(element), CellFormat.parse(attribute(element, "formatCode")));
                case "xf" -> styles.add(formats.computeIfAbsent(formatId(element), CellFormat::builtIn));
                default -> {}
            }
        });
    }

    private static int formatId(XMLStreamReader element) {
        return Integer.parseInt("0" + attribute(element, "numFmtId"));
    }
}
