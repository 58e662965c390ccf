package org.shoplab.formats.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.shoplab.formats.sheets.SheetRow;
import org.shoplab.formats.sheets.Value;

/** A table whose columns have their meanings. */
final class SheetTable {
    private final Block block;
    private final List<Column> columns;
    private final List<Doubt> doubts;
    private final Shape shape;
    private final Map<Meaning, List<Column>> byMeaning = new EnumMap<>(Meaning.class);

    /** The doubts are about its columns, and matter only if the table is used. */
    SheetTable(Block block, List<Column> columns, List<Doubt> doubts) {
        this.block = block;
        this.columns = columns;
        this.doubts = new ArrayList<>(doubts);
        shape = Shape.of(columns);
        columns.stream()
                .filter(column -> column.meaning() != null)
                .sorted(Comparator.comparingInt(column -> column.heading().number()))
                .forEach(column -> byMeaning
                        .computeIfAbsent(column.meaning(), meaning -> new ArrayList<>())
                        .add(column));
    }

    Block block() {
        return block;
    }

    String name() {
        return block.name();
    }

    List<Column> columns() {
        return columns;
    }

    List<Doubt> doubts() {
        return doubts;
    }

    void doubt(Doubt doubt) {
        doubts.add(doubt);
    }

    boolean isInDoubt(Column column) {
        return doubts.stream().anyMatch(doubt -> doubt.columns().contains(column.index()));
    }

    Shape shape() {
        return shape;
    }

    /** In the order of their steps. */
    List<Column> all(Meaning meaning) {
        return byMeaning.getOrDefault(meaning, List.of());
    }

    Optional<Column> find(Meaning meaning) {
        return has(meaning) ? Optional.of(all(meaning).get(0)) : Optional.empty();
    }

    boolean has(Meaning meaning) {
        return byMeaning.containsKey(meaning);
    }

    /** The columns of an operation's own time. */
    List<Column> times() {
        return has(Meaning.TIME) ? all(Meaning.TIME) : all(Meaning.PIECE_TIME);
    }

    /** The column that says whose row it is. */
    Optional<Column> owner() {
        return shape == Shape.MACHINES
                ? find(Meaning.MACHINE)
                : find(Meaning.JOB).or(() -> find(Meaning.PART));
    }

    Line line(SheetRow row) {
        return new Line(this, row, new Place(block.sheet(), row.number()), row.values());
    }

    /** Every value under the columns whose meaning passes the test. */
    void forEachValue(Predicate<Meaning> test, BiConsumer<Column, Value> action) {
        List<Column> wanted = columns.stream()
                .filter(column -> column.meaning() != null && test.test(column.meaning()))
                .toList();
        for (SheetRow row : wanted.isEmpty() ? List.<SheetRow>of() : block.rows()) {
            List<Value> values = row.values();
            for (Column column : wanted) {
                if (column.index() >= values.size()) {
                    break;
                }
                if (!column.of(values).isBlank()) {
                    action.accept(column, column.of(values));
                }
            }
        }
    }
}
