package org.shoplab.formats.sheets;

import static org.shoplab.formats.sheets.XlsxParts.attribute;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.shoplab.engine.input.Numbers;

/** Reads the cells of one worksheet. */
final class XlsxRows {
    /** Stands for a formula that was saved without its result, so that it is not taken for a blank. */
    private static final String UNCALCULATED = "#UNCALCULATED!";

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final List<String> sharedTexts;
    private final List<CellFormat> styles;
    private final boolean countsFrom1904;
    private final Allowance allowance;
    private final List<SheetRow> rows = new ArrayList<>();
    private final List<Value> row = new ArrayList<>();
    private int number;
    private int column;

    XlsxRows(List<String> sharedTexts, List<CellFormat> styles, boolean countsFrom1904, Allowance allowance) {
        this.sharedTexts = sharedTexts;
        this.styles = styles;
        this.countsFrom1904 = countsFrom1904;
        this.allowance = allowance;
    }

    List<SheetRow> read(XlsxParts parts, String part) {
        parts.read(part, element -> {
            if (element.getLocalName().equals("row")
                    && element.getNamespaceURI().contains("spreadsheetml")) {
                endRow();
                String given = attribute(element, "r");
                number = given.isEmpty() ? number + 1 : Integer.parseInt(given);
            } else if (element.getLocalName().equals("c")) {
                readCell(element);
            } else if (element.getLocalName().equals("mergeCell")) {
                endRow();
                fillDown(attribute(element, "ref"));
            }
        });
        endRow();
        return rows;
    }

    /** A name or date in merged cells holds for each of their rows. A number might be a sum over them, so it stays in the first. */
    private void fillDown(String range) {
        int index = columnOf(range) - 1;
        int[] ends = Stream.of(range.split(":", -1))
                .mapToInt(cell -> Integer.parseInt(cell.replaceAll("\\D", "")))
                .toArray();
        int top = Collections.binarySearch(
                rows, new SheetRow(ends[0], List.of()), Comparator.comparingInt(SheetRow::number));
        if (top < 0
                || ends[0] == ends[ends.length - 1]
                || index >= rows.get(top).width()) {
            return;
        }
        allowance.takeCharacters(rows.get(top).width());
        Value value = rows.get(top).values().get(index);
        for (int below = top + 1;
                value.type() != Value.Type.NUMBER
                        && below < rows.size()
                        && rows.get(below).number() <= ends[ends.length - 1];
                below++) {
            List<Value> values = rows.get(below).values();
            values.addAll(Collections.nCopies(Math.max(0, index + 1 - values.size()), Value.BLANK));
            values.set(index, value);
            allowance.takeCharacters(values.size() + value.text().length());
            rows.set(below, new SheetRow(rows.get(below).number(), values));
        }
    }

    private void endRow() {
        if (!row.isEmpty()) {
            allowance.takeRow();
            allowance.takeCharacters(row.size());
            rows.add(new SheetRow(number, row));
        }
        row.clear();
        column = 0;
    }

    private void readCell(XMLStreamReader element) throws XMLStreamException {
        column = columnOf(attribute(element, "r"));
        if (column <= row.size() || column > Allowance.MOST_COLUMNS) {
            throw XlsxParts.damaged();
        }
        String type = attribute(element, "t");
        int style = Integer.parseInt("0" + attribute(element, "s"));
        String content = content(element, type);
        Value value = content.isEmpty() ? Value.BLANK : value(type, content, style);
        if (!value.isBlank()) {
            row.addAll(Collections.nCopies(column - 1 - row.size(), Value.BLANK));
            row.add(value);
        }
    }

    /** From 1. A cell that has no reference follows the one before. */
    private int columnOf(String reference) {
        int found = 0;
        for (int index = 0; index < Math.min(reference.length(), 4) && reference.charAt(index) >= 'A'; index++) {
            found = 26 * found + reference.charAt(index) - 'A' + 1;
        }
        return reference.isEmpty() ? column + 1 : found;
    }

    private static String content(XMLStreamReader cell, String type) throws XMLStreamException {
        String content = "";
        boolean hasFormula = false;
        while (advanceWithin(cell, "c")) {
            switch (cell.getLocalName()) {
                case "v" -> content = cell.getElementText();
                case "is" -> content = richText(cell);
                case "f" -> hasFormula = true;
                default -> {}
            }
        }
        return hasFormula && content.isEmpty() && !type.equals("str") ? UNCALCULATED : content;
    }

    private Value value(String type, String content, int style) {
        String text = type.equals("s") ? sharedTexts.get(Integer.parseInt(content)) : content;
        allowance.takeCharacters(text.length());
        if ((type.isEmpty() || type.equals("n")) && Numbers.isNumber(text)) {
            CellFormat format = style < styles.size() ? styles.get(style) : CellFormat.GENERAL;
            return format.show(Double.parseDouble(text), countsFrom1904);
        }
        return type.equals("b") ? Value.of(text.equals("1") ? "TRUE" : "FALSE") : CellText.read(text);
    }

    /** The text of all its runs, without the guides to pronunciation. */
    static String richText(XMLStreamReader element) throws XMLStreamException {
        String outer = element.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean isGuide = false;
        while (advanceWithin(element, outer)) {
            isGuide |= element.getLocalName().equals("rPh");
            if (element.getLocalName().equals("t") && !isGuide) {
                text.append(element.getElementText());
            }
        }
        return text.isEmpty()
                ? ""
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    /** Moves to the next element that starts, unless the outer one ends first. */
    private static boolean advanceWithin(XMLStreamReader xml, String outer) throws XMLStreamException {
        while (xml.next() != XMLStreamConstants.START_ELEMENT) {
            if (xml.isEndElement() && xml.getLocalName().equals(outer)) {
                return false;
            }
        }
        return true;
    }
}
