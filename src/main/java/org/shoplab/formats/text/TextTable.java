package org.shoplab.formats.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Columns for a terminal: numbers to the right, everything else to the left. */
public final class TextTable {
    private static final Pattern FIGURE = Pattern.compile("[-+<>]?[\\d.,]*%?( to [-+\\d.,]+%?)?");

    private final List<List<String>> rows = new ArrayList<>();

    /** The first row is the header. */
    public void add(List<String> row) {
        rows.add(List.copyOf(row));
    }

    public void write(Writer out) throws IOException {
        int columns = rows.get(0).size();
        int[] widths = new int[columns];
        boolean[] isText = new boolean[columns];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns; column++) {
                String cell = rows.get(row).get(column);
                widths[column] = Math.max(widths[column], cell.length());
                isText[column] |= row > 0 && !FIGURE.matcher(cell).matches();
            }
        }
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int column = 0; column < columns; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.add(isText[column] ? row.get(column) + padding : padding + row.get(column));
            }
            out.write(line.toString().stripTrailing() + "\n");
        }
    }
}
