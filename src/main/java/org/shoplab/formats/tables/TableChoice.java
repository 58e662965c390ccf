package org.shoplab.formats.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Corrections;
import org.shoplab.formats.reading.Findings;

/** Chooses the tables that make the shop, and says which tables and columns it leaves out. */
final class TableChoice {
    private static final String LEAVE_OUT = "=" + Meaning.IGNORE;

    private final List<SheetTable> tables;
    private final Findings findings;
    private final Set<SheetTable> chosen = new HashSet<>();
    private final Set<SheetTable> ignored = new HashSet<>();

    private TableChoice(List<SheetTable> tables, Findings findings) {
        this.tables = tables;
        this.findings = findings;
    }

    static List<SheetTable> among(List<SheetTable> tables, Corrections corrections, Findings findings) {
        TableChoice choice = new TableChoice(tables, findings);
        for (String given : corrections.all(Correction.SHEET)) {
            boolean isIgnored = given.endsWith(LEAVE_OUT);
            String name = isIgnored ? given.substring(0, given.length() - LEAVE_OUT.length()) : given;
            findings.check(
                    Correction.SHEET,
                    () -> (isIgnored ? choice.ignored : choice.chosen)
                            .add(Words.choose("sheet", name, tables, SheetTable::name)));
        }
        List<SheetTable> used = tables.stream().filter(choice::isUsed).toList();
        Doubts.raise(tables, used, findings);
        choice.check(used);
        return used;
    }

    private boolean isUsed(SheetTable table) {
        if (ignored.contains(table) || table.shape() == Shape.UNKNOWN) {
            return false;
        }
        // An empty table matters only to say that there are no jobs.
        boolean matters = !table.block().rows().isEmpty()
                || (table.shape().hasRoutes()
                        && tables.stream()
                                .noneMatch(other -> other.shape().hasRoutes()
                                        && !other.block().rows().isEmpty()));
        return chosen.contains(table)
                || (matters
                        && !table.block().sheet().isHidden()
                        && chosen.stream().noneMatch(other -> other.shape().rivals(table.shape())));
    }

    private void check(List<SheetTable> used) {
        if (used.stream().noneMatch(table -> table.shape().hasRoutes())) {
            explainMissingRoutes();
            return;
        }
        for (SheetTable table : tables) {
            if (used.contains(table)) {
                table.doubts()
                        .forEach(doubt ->
                                findings.ask(Correction.COLUMN, table.block().say(doubt.text())));
                checkRivals(
                        table,
                        used.stream()
                                .filter(other -> other.shape().rivals(table.shape()))
                                .toList());
                noteUnusedColumns(table);
            } else if (chosen.contains(table)) {
                findings.ask(Correction.COLUMN, whatItLacks(table));
            } else if (!ignored.contains(table) && table.block().rows().stream().anyMatch(row -> row.filled() > 1)) {
                findings.note(table.block()
                        .say("this table is not used, because %s."
                                .formatted(
                                        table.shape() == Shape.UNKNOWN
                                                ? "its columns were not recognised"
                                                : table.block().sheet().isHidden()
                                                        ? "its sheet is hidden"
                                                        : "another is chosen")));
            }
        }
    }

    /** Last week's copy looks just like this week's. */
    private void checkRivals(SheetTable table, List<SheetTable> rivals) {
        if (rivals.size() > 1 && rivals.get(0).equals(table) && !chosen.containsAll(rivals)) {
            findings.ask(
                    Correction.SHEET,
                    new InputException("%s each hold %s. Choose the sheet to use, or choose several to join them."
                                    .formatted(
                                            Words.listed(
                                                    rivals.stream()
                                                            .map(rival -> Words.quoted(rival.name()))
                                                            .toList(),
                                                    "and"),
                                            table.shape().words))
                            .inFile(table.block().sheet().file()));
        }
    }

    private void noteUnusedColumns(SheetTable table) {
        List<Column> unused = table.columns().stream().filter(Column::isOpen).toList();
        if (!unused.isEmpty()) {
            boolean hasSetup = unused.stream()
                    .anyMatch(column -> column.heading().meanings().containsKey(Meaning.SETUP));
            findings.note(table.block()
                    .say("the %s %s %s not used.%s"
                            .formatted(
                                    unused.size() == 1 ? "column" : "columns",
                                    Words.listed(
                                            unused.stream().map(Column::name).toList(), "and"),
                                    unused.size() == 1 ? "is" : "are",
                                    hasSetup
                                            ? " To add a set-up to each operation's time, choose its column as \"setup\"."
                                            : "")));
        }
    }

    private void explainMissingRoutes() {
        Optional<SheetTable> likeliest = tables.stream()
                .filter(table -> !ignored.contains(table))
                .max(Comparator.<SheetTable, Boolean>comparing(chosen::contains)
                        .thenComparing(table ->
                                table.shape() == Shape.UNKNOWN || table.shape().hasRoutes())
                        .thenComparingLong(table -> table.columns().stream()
                                .filter(column -> column.meaning() != null)
                                .count())
                        .thenComparingInt(table -> table.block().rows().size()));
        if (likeliest.isEmpty()) {
            findings.add(new InputException("there is no table to read, so the shop has no jobs."));
        } else if (likeliest.get().shape().hasRoutes()) {
            findings.ask(
                    Correction.SHEET,
                    likeliest.get().block().say("the operations are on a hidden sheet. Choose it to use it."));
        } else {
            findings.ask(Correction.COLUMN, whatItLacks(likeliest.get()));
        }
    }

    private static InputException whatItLacks(SheetTable table) {
        if (table.shape() == Shape.ORDERS && table.has(Meaning.PART)) {
            return table.block()
                    .say(
                            "these are orders, but no table has their routings. Add the sheet or file with each part's machines and times.");
        }
        List<String> missing = new ArrayList<>();
        if (!table.has(Meaning.JOB) && !table.has(Meaning.PART)) {
            missing.add("the job");
        }
        if (!table.has(Meaning.MACHINE)) {
            missing.add("the machine");
        }
        if (table.times().isEmpty()) {
            missing.add("the time");
        }
        return table.block()
                .say("no column was recognised as %s. The columns are %s. Choose which column is which."
                        .formatted(
                                Words.listed(missing, "or"),
                                Words.listed(
                                        table.columns().stream()
                                                .map(Column::name)
                                                .toList(),
                                        "and")));
    }
}
