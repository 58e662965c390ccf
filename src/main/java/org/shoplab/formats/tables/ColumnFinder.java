package org.shoplab.formats.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shoplab.engine.calendar.Unit;
import org.shoplab.engine.input.Words;
import org.shoplab.formats.sheets.Value;

/** Works out what each column of a table means, from its heading and a sample of its values. */
final class ColumnFinder {
    private static final Pattern STARTS_AS_A_NUMBER = Pattern.compile("[-+]?[.,]?\\d");

    private static final Pattern MASS = Pattern.compile("kg|g|t|lbs?|tons?");
    private static final String RANK =
            "could be a weight, where more is more important, or a rank, where 1 comes first";

    /** Headings that often mean something else. */
    private static final Map<String, String> TWO_FACED = Map.of(
            "priority",
            RANK,
            "prio",
            RANK,
            "prioritat",
            RANK,
            "gewicht",
            "could be a job's importance or its mass",
            "std",
            "could be a standard deviation, a standard time or hours");

    private final Block block;
    private final List<List<Value>> sample;
    private final List<Column> columns = new ArrayList<>();
    private final List<Doubt> doubts = new ArrayList<>();

    private boolean namesAMachine;

    private ColumnFinder(Block block) {
        this.block = block;
        sample = block.sample();
    }

    /** The choices come first, and what they leave open is detected. */
    static SheetTable tableOf(Block block, UnaryOperator<Column> choices) {
        ColumnFinder finder = new ColumnFinder(block);
        finder.listColumns(choices);
        Stream.of(Meaning.values()).forEach(finder::find);
        finder.findUnlabelledOwner();
        MatrixColumns.find(block, finder.sample, finder.columns);
        return finder.withUnitsFromTheirRow();
    }

    private void listColumns(UnaryOperator<Column> choices) {
        List<Value> header = block.header() == null ? List.of() : block.header().values();
        int width = Math.max(
                header.size(), sample.stream().mapToInt(List::size).max().orElse(0));
        for (int index = 0; index < width; index++) {
            Heading heading =
                    Heading.parse(index < header.size() ? header.get(index).text() : "");
            Column column = new Column(index, heading, heading.unit(), null, false);
            if (!heading.text().isEmpty() || !valuesOf(column).isEmpty()) {
                columns.add(choices.apply(column));
                namesAMachine |= heading.namesAMachine();
            }
        }
    }

    private void find(Meaning meaning) {
        List<Column> chosen =
                columns.stream().filter(column -> column.meaning() == meaning).toList();
        if (chosen.size() > 1 && !meaning.mayRepeat()) {
            doubts.add(
                    Doubt.about(chosen, "several columns are chosen as \"%s\". Choose one.".formatted(meaning.key())));
        }
        boolean isATime = meaning == Meaning.TIME || meaning == Meaning.PIECE_TIME;
        // The model has no set-ups, so adding one to the time is for the user to decide.
        if (!chosen.isEmpty()
                || meaning == Meaning.SETUP
                || (isATime && (has(Meaning.TIME) || has(Meaning.PIECE_TIME)))) {
            return;
        }
        Set<Meaning> taken =
                columns.stream().map(Column::meaning).filter(Objects::nonNull).collect(Collectors.toSet());
        List<Column> candidates = columns.stream()
                .filter(column -> column.isOpen()
                        && column.heading().meanings().containsKey(meaning)
                        && suits(column, meaning, taken))
                .sorted(Comparator.comparingInt(column -> rank(column, meaning)))
                .toList();
        if (!candidates.isEmpty()) {
            take(
                    candidates.stream()
                            .takeWhile(column -> rank(column, meaning) == rank(candidates.get(0), meaning))
                            .toList(),
                    meaning);
        }
    }

    private void take(List<Column> best, Meaning meaning) {
        Column first = best.get(0);
        boolean isWide = meaning.mayRepeat()
                && best.stream()
                        .allMatch(column ->
                                column.heading().text().equals(first.heading().text()))
                && columns.stream()
                                .filter(column -> column.heading().namesATime())
                                .count()
                        == best.size()
                && columns.stream()
                                .filter(column -> column.heading().namesAMachine())
                                .count()
                        == best.size();
        if (best.size() > 1 && !isWide) {
            doubts.add(Doubt.about(
                    best,
                    "the columns %s could each be the %s. Choose which column is which."
                            .formatted(
                                    Words.listed(best.stream().map(Column::name).toList(), "and"), meaning.key())));
        }
        String otherReading = meaning.isTimed() && !first.heading().oddAside().isEmpty()
                ? "is in %s, which cannot be converted"
                        .formatted(Words.quoted(first.heading().oddAside()))
                : TWO_FACED.getOrDefault(first.heading().key(), "");
        if (!otherReading.isEmpty()) {
            doubts.add(Doubt.about(
                    List.of(first),
                    "the column %s %s. Choose it as \"%s\" to take it as it is, or ignore it."
                            .formatted(first.name(), otherReading, meaning.key())));
        }
        Set<Column> taken = Set.copyOf(isWide ? best : List.of(first));
        columns.replaceAll(column -> taken.contains(column) ? column.as(meaning) : column);
    }

    private static int rank(Column column, Meaning meaning) {
        return 2 * column.heading().meanings().getOrDefault(meaning, 0)
                + (column.heading().isVague() ? 1 : 0);
    }

    /** Tells apart what one heading can mean: an "Operation" may be a number or a description. */
    private boolean suits(Column column, Meaning meaning, Set<Meaning> taken) {
        boolean hasOwner = taken.contains(Meaning.JOB) || taken.contains(Meaning.PART);
        return switch (meaning) {
            case STEP ->
                mostly(column, text -> Routes.stepNumber(text).isPresent())
                        && (!column.heading().key().matches("pos.*|order") || namesAMachine);
            case MACHINE -> !column.heading().key().equals("machines") || !mostly(column, ColumnFinder::isFigure);
            case UNIT ->
                !valuesOf(column).isEmpty()
                        && mostly(column, text -> Unit.find(text).isPresent());
            case WEIGHT ->
                !MASS.matcher(column.heading().oddAside()).matches()
                        && (!column.heading().key().startsWith("prio") || mostly(column, ColumnFinder::isFigure));
            case RELEASE ->
                !column.heading().key().matches("released|ready") || mostly(column, text -> text.matches(".*\\d.*"));
            case QUANTITY -> hasOwner;
            case SD -> taken.contains(Meaning.TIME) || taken.contains(Meaning.PIECE_TIME);
            case MACHINES -> !hasOwner || (taken.contains(Meaning.MACHINE) && rank(column, meaning) == 0);
            case VALUE -> taken.contains(Meaning.SETTING);
            default -> true;
        };
    }

    static boolean isFigure(String text) {
        return STARTS_AS_A_NUMBER.matcher(text).lookingAt();
    }

    /** A column that is only called "Name" or "ID" names whatever its table is about. */
    private void findUnlabelledOwner() {
        boolean isOfMachines = (has(Meaning.MACHINES) || has(Meaning.MTBF))
                && !has(Meaning.DUE)
                && !has(Meaning.STEP)
                && !has(Meaning.TIME);
        Meaning owner = isOfMachines ? Meaning.MACHINE : Meaning.JOB;
        if (!has(owner)
                && !has(Meaning.PART)
                && (isOfMachines || has(Meaning.DUE) || (has(Meaning.MACHINE) && has(Meaning.TIME)))) {
            columns.stream()
                    .filter(column -> column.isOpen() && column.heading().key().matches("name|id"))
                    .findFirst()
                    .ifPresent(column -> columns.set(columns.indexOf(column), column.as(owner)));
        }
    }

    /** Some exports put the units in a row of their own under the header. */
    private SheetTable withUnitsFromTheirRow() {
        List<Value> first = sample.isEmpty() ? List.of() : sample.get(0);
        Function<Column, Optional<Unit>> unitOf =
                column -> column.meaning() != null && column.meaning().isTimed()
                        ? Unit.find(column.of(first).text().replaceAll("[()\\[\\]]|^in ", ""))
                        : Optional.empty();
        if (columns.stream().noneMatch(column -> unitOf.apply(column).isPresent())
                || first.stream().anyMatch(value -> isFigure(value.text()))) {
            return new SheetTable(block, columns, doubts);
        }
        columns.replaceAll(column -> unitOf.apply(column).map(column::in).orElse(column));
        return new SheetTable(block.withoutFirstRow(), columns, doubts);
    }

    private boolean has(Meaning meaning) {
        return columns.stream().anyMatch(column -> column.meaning() == meaning);
    }

    private boolean mostly(Column column, Predicate<String> test) {
        List<String> texts = valuesOf(column);
        return 2 * texts.stream().filter(test).count() >= texts.size();
    }

    private List<String> valuesOf(Column column) {
        return sample.stream()
                .map(column::of)
                .filter(value -> !value.isBlank())
                .map(Value::text)
                .toList();
    }
}
