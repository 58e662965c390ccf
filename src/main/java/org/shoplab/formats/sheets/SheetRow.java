package org.shoplab.formats.sheets;

import java.util.ArrayList;
import java.util.List;

/** A row that is not empty. Its cells are packed into one string, because an object for each would take ten times the file's size. */
public final class SheetRow {
    private static final char END_OF_CELL = '\0';
    private static final List<Value.Type> TYPES = List.of(Value.Type.values());

    private final int number;
    private final int width;
    private final int filled;
    private final String packed;

    SheetRow(int number, List<Value> values) {
        StringBuilder cells = new StringBuilder();
        int count = 0;
        for (Value value : values) {
            if (!value.isBlank()) {
                cells.append((char) ('0' + TYPES.indexOf(value.type()))).append(value.text());
                count++;
            }
            cells.append(END_OF_CELL);
        }
        this.number = number;
        width = values.size();
        filled = count;
        packed = cells.toString();
    }

    /** From 1, as a spreadsheet shows it. */
    public int number() {
        return number;
    }

    /** How many cells it has, blank ones included. */
    public int width() {
        return width;
    }

    /** How many cells are not blank. */
    public int filled() {
        return filled;
    }

    public boolean repeats(SheetRow other) {
        return packed.equals(other.packed);
    }

    public List<Value> values() {
        List<Value> values = new ArrayList<>(width);
        for (int from = 0; from < packed.length(); ) {
            int to = packed.indexOf(END_OF_CELL, from);
            values.add(
                    to == from
                            ? Value.BLANK
                            : new Value(TYPES.get(packed.charAt(from) - '0'), packed.substring(from + 1, to)));
            from = to + 1;
        }
        return values;
    }

    /** The text of the cells that are not blank. */
    public List<String> texts() {
        return values().stream()
                .filter(value -> !value.isBlank())
                .map(Value::text)
                .toList();
    }
}
