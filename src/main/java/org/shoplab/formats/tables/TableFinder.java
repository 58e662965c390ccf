package org.shoplab.formats.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Corrections;
import org.shoplab.formats.reading.Findings;
import org.shoplab.formats.sheets.Sheet;
import org.shoplab.formats.sheets.SheetRow;

/** Finds the tables in all the sheets, as the user's corrections of header rows and columns have them. */
final class TableFinder {
    private static final int MOST_COLUMNS = 100_000;

    /** One correction of a column, for one table or for any. */
    private record Choice(String column, @Nullable Meaning meaning) {
        boolean isFor(Block block, Column candidate, Set<String> headings) {
            String prefix = block.name() + "!";
            String name = column.regionMatches(true, 0, prefix, 0, prefix.length())
                    ? column.substring(prefix.length())
                    : column;
            boolean isAHeading = headings.contains(name.toLowerCase(Locale.ROOT)) && !name.matches("\\$[A-Z]+");
            return isAHeading
                    ? name.equalsIgnoreCase(candidate.heading().text())
                    : name.replaceFirst("^\\$", "").equals(candidate.letter());
        }
    }

    private final Corrections corrections;
    private final Findings findings;
    private final List<Choice> choices;
    private final Set<Choice> applied = new HashSet<>();

    private TableFinder(Corrections corrections, Findings findings) {
        this.corrections = corrections;
        this.findings = findings;
        choices = corrections.all(Correction.COLUMN).stream()
                .flatMap(text -> findings.check(Correction.COLUMN, () -> parseChoice(text)).stream())
                .toList();
    }

    static List<SheetTable> in(List<Sheet> sheets, Corrections corrections, Findings findings) {
        TableFinder finder = new TableFinder(corrections, findings);
        List<Block> blocks = finder.blocksIn(labelled(sheets));
        if (blocks.stream()
                        .mapToLong(block -> block.rows().stream()
                                .mapToInt(SheetRow::width)
                                .max()
                                .orElse(0))
                        .sum()
                > MOST_COLUMNS) {
            throw new InputException("the tables have more than %s in all. Remove those that the shop does not need."
                    .formatted(Words.count(MOST_COLUMNS, "column")));
        }
        List<SheetTable> tables = blocks.stream().map(finder::tableOf).toList();
        finder.checkAllApplied(tables);
        Set<String> machines = machinesNamedIn(tables);
        List<SheetTable> named = tables.stream()
                .map(table -> MatrixColumns.withTimesUnder(machines, table))
                .toList();
        return named.stream().anyMatch(table -> table.shape().hasRoutes())
                ? named
                : named.stream().map(MatrixColumns::asFlow).toList();
    }

    /** A name for each sheet that no other has. */
    private static Map<String, Sheet> labelled(List<Sheet> sheets) {
        Map<String, Sheet> labelled = new LinkedHashMap<>();
        for (Sheet sheet : sheets) {
            String label = sheet.name();
            for (int copy = 2; labelled.containsKey(label); copy++) {
                label = "%s #%s".formatted(sheet.name(), copy);
            }
            labelled.put(label, sheet);
        }
        return labelled;
    }

    private List<Block> blocksIn(Map<String, Sheet> sheets) {
        Map<String, Block> corrected = new HashMap<>();
        for (String header : corrections.all(Correction.HEADER)) {
            int mark = header.lastIndexOf('!');
            findings.check(Correction.HEADER, () -> {
                int row = new Range(0, 1e9)
                        .checkWhole("the header row", Numbers.parseWhole("the header row", header.substring(mark + 1)));
                List<String> names = List.copyOf(sheets.keySet());
                for (String name : mark < 0
                        ? names
                        : List.of(Words.choose("sheet", header.substring(0, mark), names, known -> known))) {
                    corrected.put(name, Blocks.under(requireNonNull(sheets.get(name)), name, row));
                }
                return row;
            });
        }
        List<Block> blocks = new ArrayList<>();
        sheets.forEach((name, sheet) ->
                blocks.addAll(corrected.containsKey(name) ? List.of(corrected.get(name)) : Blocks.in(sheet, name)));
        return blocks;
    }

    /** Takes "Dauer=time", and also "time=Dauer". */
    private static Choice parseChoice(String text) {
        if (!text.contains("=")) {
            throw new InputException("the column choice %s has no meaning. Write it as Dauer=time, or as D=time."
                    .formatted(Words.quoted(text)));
        }
        String last = text.substring(text.lastIndexOf('=') + 1).strip();
        String first = text.substring(0, text.indexOf('=')).strip();
        boolean isReversed = !Meaning.keys().contains(last) && Meaning.keys().contains(first);
        String key = Words.choose("meaning", isReversed ? first : last, Meaning.keys(), known -> known);
        String column = isReversed ? text.substring(text.indexOf('=') + 1) : text.substring(0, text.lastIndexOf('='));
        return new Choice(column.strip(), Meaning.withKey(key).orElse(null));
    }

    private SheetTable tableOf(Block block) {
        Set<String> headings = new HashSet<>();
        if (block.header() != null) {
            block.header().texts().forEach(text -> headings.add(text.toLowerCase(Locale.ROOT)));
        }
        return ColumnFinder.tableOf(block, column -> {
            List<Choice> matching = choices.stream()
                    .filter(choice -> choice.isFor(block, column, headings))
                    .toList();
            applied.addAll(matching);
            return matching.isEmpty()
                    ? column
                    : column.chosenAs(matching.get(matching.size() - 1).meaning());
        });
    }

    private void checkAllApplied(List<SheetTable> tables) {
        List<String> known = tables.stream()
                .flatMap(table -> table.columns().stream())
                .map(column -> column.heading().text())
                .filter(Names::isValid)
                .distinct()
                .toList();
        choices.stream()
                .filter(choice -> !applied.contains(choice))
                .forEach(choice -> findings.ask(Correction.COLUMN, Words.unknown("column", choice.column(), known)));
    }

    private static Set<String> machinesNamedIn(List<SheetTable> tables) {
        Set<String> machines = new HashSet<>();
        tables.stream()
                .filter(table -> table.shape() == Shape.SEQUENCE || table.shape() == Shape.MACHINES)
                .forEach(table -> table.forEachValue(meaning -> meaning == Meaning.MACHINE, (column, value) -> {
                    if (machines.size() < Shop.MOST_MACHINES) {
                        machines.add(Spellings.loose(value.text()));
                    }
                }));
        return machines;
    }
}
