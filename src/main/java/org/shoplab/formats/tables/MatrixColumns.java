package org.shoplab.formats.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.formats.sheets.Value;

/** Gives meanings to the columns of a matrix, which has one for each step or each machine. */
final class MatrixColumns {
    private static final Pattern OF_TIMES =
            Pattern.compile("(?i)time|duration|processing|hours|minutes|zeit|dauer|temps|tiempo");
    private static final Pattern OF_MACHINES = Pattern.compile("(?i)machine|sequence|rout|maschine|folge");

    private MatrixColumns() {}

    /** For series such as "O1, O2" or "Machine 1, Time 1, Machine 2, Time 2". */
    static void find(Block block, List<List<Value>> sample, List<Column> columns) {
        Map<String, Meaning> unnumbered = new HashMap<>();
        columns.stream()
                .filter(column -> column.meaning() != null
                        && column.meaning().mayRepeat()
                        && !column.heading().isNumbered())
                .forEach(column -> unnumbered.put(column.heading().key(), requireNonNull(column.meaning())));
        if (!unnumbered.isEmpty()) {
            // "Machine, Time, Machine 2, Time 2"
            columns.replaceAll(column -> column.isOpen() && column.heading().isNumbered()
                    ? column.as(unnumbered.get(column.heading().key()))
                    : column);
            return;
        }
        Map<String, List<Column>> series = new LinkedHashMap<>();
        columns.stream()
                .filter(column -> column.heading().isOfAMatrix())
                .forEach(column -> series.computeIfAbsent(column.heading().key(), key -> new ArrayList<>())
                        .add(column));
        series.values().removeIf(members -> members.size() < 2);
        boolean hasTimes = series.values().stream()
                .anyMatch(members -> members.get(0).heading().namesATime());
        boolean hasMachines = series.size() > 1
                && series.values().stream()
                        .anyMatch(members -> members.get(0).heading().namesAMachine());
        Map<String, Meaning> meanings = new HashMap<>();
        series.forEach((key, members) -> {
            Heading first = members.get(0).heading();
            if (first.namesATime()) {
                meanings.put(key, Meaning.TIME);
            } else if (!hasMachines || first.namesAMachine()) {
                meanings.put(key, hasTimes || holdsMachines(block, sample, members) ? Meaning.MACHINE : Meaning.TIME);
            }
        });
        if (!meanings.isEmpty()) {
            assign(
                    columns,
                    column -> column.heading().isOfAMatrix()
                            ? meanings.get(column.heading().key())
                            : null);
        }
    }

    /** For a matrix of times whose headings are the machines that another table names. */
    static SheetTable withTimesUnder(Set<String> machines, SheetTable table) {
        List<Column> columns = new ArrayList<>(table.columns());
        Predicate<Column> isMachine = column -> column.isOpen()
                && machines.contains(Spellings.loose(column.heading().text()));
        if (table.has(Meaning.MACHINE)
                || table.has(Meaning.TIME)
                || columns.stream().filter(isMachine).count() < 2) {
            return table;
        }
        assign(columns, column -> isMachine.test(column) ? Meaning.TIME : null);
        return new SheetTable(table.block(), columns, table.doubts());
    }

    /** For a table such as "Job, Saw, Mill" with a row of figures for each job, when no other has any routes. */
    static SheetTable asFlow(SheetTable table) {
        List<Column> columns = new ArrayList<>(table.columns());
        Predicate<Column> isMachine = column -> couldBeAMachine(column, table);
        List<List<Value>> sample = table.block().sample();
        boolean hasARowForEachJob = table.find(Meaning.JOB)
                .or(() -> columns.stream()
                        .limit(1)
                        .filter(corner -> corner.heading().text().isEmpty())
                        .findFirst())
                .filter(job -> sample.stream().map(job::of).distinct().count() == sample.size())
                .isPresent();
        if (!hasARowForEachJob
                || Stream.of(Meaning.MACHINE, Meaning.TIME, Meaning.STEP, Meaning.PART)
                        .anyMatch(table::has)
                || columns.stream().filter(isMachine).count() < 2) {
            return table;
        }
        assign(columns, column -> isMachine.test(column) ? Meaning.TIME : null);
        return new SheetTable(table.block(), columns, table.doubts());
    }

    /** An unused column of figures under a heading that means nothing else. */
    static boolean couldBeAMachine(Column column, SheetTable table) {
        Heading heading = column.heading();
        if (!column.isOpen()
                || heading.key().isEmpty()
                || !heading.meanings().isEmpty()
                || heading.key().matches("j|job|order")
                || Value.of(heading.text()).isTotal()) {
            return false;
        }
        List<Value> values = table.block().sample().stream()
                .map(column::of)
                .filter(value -> !value.isVoid())
                .toList();
        return !values.isEmpty()
                && values.stream()
                        .allMatch(value -> ColumnFinder.isFigure(value.text())
                                && WrittenDate.parse(value.text()).isEmpty());
    }

    /** The corner of a matrix is often blank, and the jobs stand below it. */
    private static void assign(List<Column> columns, Function<Column, @Nullable Meaning> meaningOf) {
        columns.replaceAll(column -> column.isOpen() ? column.as(meaningOf.apply(column)) : column);
        if (columns.stream().noneMatch(column -> column.meaning() == Meaning.JOB || column.meaning() == Meaning.PART)) {
            IntStream.range(0, columns.size())
                    .filter(index -> columns.get(index).isOpen()
                            && (index == 0
                                    || columns.get(index).heading().text().isEmpty()))
                    .findFirst()
                    .ifPresent(index -> columns.set(index, columns.get(index).as(Meaning.JOB)));
        }
    }

    private static boolean holdsMachines(Block block, List<List<Value>> sample, List<Column> series) {
        List<List<String>> rows = sample.stream()
                .map(row -> series.stream()
                        .map(column -> column.of(row).text())
                        .filter(text -> !text.isEmpty())
                        .toList())
                .toList();
        if (2
                        * rows.stream()
                                .flatMap(List::stream)
                                .filter(ColumnFinder::isFigure)
                                .count()
                < rows.stream().mapToLong(List::size).sum()) {
            return true;
        }
        for (String title : List.of(block.title(), block.sheet().name())) {
            if (OF_TIMES.matcher(title).find() || OF_MACHINES.matcher(title).find()) {
                return !OF_TIMES.matcher(title).find();
            }
        }
        // Each job visits each machine once.
        return rows.stream()
                .allMatch(row -> Set.copyOf(row).size() == row.size()
                        && row.stream()
                                .allMatch(text -> text.matches("\\d{1,5}") && Integer.parseInt(text) <= series.size()));
    }
}
