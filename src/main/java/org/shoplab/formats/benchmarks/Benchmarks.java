package org.shoplab.formats.benchmarks;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Shop;

/**
 * Finds the instances in a text file. Each has a line of sizes and then lines for its jobs. Comments, prose and rules
 * of plus signs may stand between instances, and a line "instance NAME" names the next one.
 */
public final class Benchmarks {
    private static final int MOST_LINES = 1_000_000;
    private static final int LONGEST_LINE = 10_000_000;
    private static final int MOST_INSTANCES = 10_000;
    private static final int LINES_TO_TELL_BY = 1000;
    private static final Pattern NAME = Pattern.compile("[#\\s]*+instance\\s++(\\S++)\\s*+", Pattern.CASE_INSENSITIVE);
    private static final Pattern SIZE = Pattern.compile("(\\d{1,9}) (\\d{1,9})(?: \\d[\\d.]*+)*+");
    private static final Pattern SPACES = Pattern.compile("\\h++");

    private final List<String> lines;
    private final boolean endsMidLine;
    private int next;

    private Benchmarks(String text, int mostLines) {
        lines = text.lines().limit(mostLines).toList();
        endsMidLine = !text.endsWith("\n");
    }

    /** Whether the first line of bare figures is a line of sizes, and not a row of a table with tabs. */
    public static boolean isIn(String text) {
        Benchmarks file = new Benchmarks(text, LINES_TO_TELL_BY);
        String above = "";
        while (file.next < file.lines.size()) {
            String raw = file.lines.get(file.next);
            TextLine line = file.nextLine();
            if (line.isFigures() && line.fieldCount() > 1) {
                boolean isUnderAHeader = raw.contains("\t")
                        && above.strip().contains("\t")
                        && !above.strip().startsWith("#")
                        && !Taillard.isHeading(above);
                return SIZE.matcher(line.text()).matches()
                        && !isUnderAHeader
                        && (line.fieldCount() <= 3 || Taillard.isHeading(above));
            }
            above = line.text().isEmpty() ? above : raw;
        }
        return false;
    }

    public static List<Instance> instances(String text, String fileTitle) {
        Benchmarks file = new Benchmarks(text, MOST_LINES + 1);
        if (file.lines.size() > MOST_LINES) {
            throw new InputException("the file has more than %s. A shop can have %s."
                    .formatted(Words.count(MOST_LINES, "line"), Words.count(Shop.MOST_OPERATIONS, "operation")));
        }
        return file.findInstances(fileTitle);
    }

    private List<Instance> findInstances(String fileTitle) {
        List<Instance> instances = new ArrayList<>();
        String name = null;
        while (next < lines.size()) {
            Matcher named = NAME.matcher(lines.get(next).replace('\u00a0', ' '));
            TextLine line = nextLine();
            if (named.matches()) {
                name = named.group(1);
            } else if (SIZE.matcher(line.text()).matches() && (line.fieldCount() <= 3 || isBefore(Taillard.TIMES))) {
                if (instances.size() == MOST_INSTANCES) {
                    throw new InputException("the file holds more than %s. Split it."
                            .formatted(Words.count(MOST_INSTANCES, "instance")));
                }
                instances.add(instance(
                        requireNonNullElse(
                                name, instances.isEmpty() ? fileTitle : fileTitle + " " + (instances.size() + 1)),
                        line));
                name = null;
            } else if (line.isFigures()) {
                throw strayFigures(line, instances.isEmpty());
            }
        }
        return instances;
    }

    private Instance instance(String name, TextLine sizeLine) {
        Size size = Size.of(sizeLine);
        boolean hasBlocks = isBefore(Taillard.TIMES);
        List<TextLine> rows = take(hasBlocks ? 2L * size.jobs() + 2 : size.jobs());
        if (!hasBlocks && Taillard.mayFollow(size, rows)) {
            int mark = next;
            List<TextLine> machines = take(size.jobs());
            hasBlocks = Taillard.areMachines(size, machines);
            rows.addAll(hasBlocks ? machines : List.of());
            next = hasBlocks ? next : mark;
        }
        if (hasBlocks) {
            return new Instance(name, "Taillard", () -> Taillard.read(name, size, rows));
        }
        return RowFormats.instance(name, size, rows, endsMidLine && next == lines.size());
    }

    /** The next lines that are not empty, up to a rule or to Taillard's next heading. */
    private List<TextLine> take(long count) {
        List<TextLine> rows = new ArrayList<>();
        while (rows.size() < count
                && next < lines.size()
                && !lines.get(next).strip().startsWith("++")
                && !Taillard.isHeading(lines.get(next))) {
            TextLine line = nextLine();
            if (!line.text().isEmpty()) {
                rows.add(line);
            }
        }
        return rows;
    }

    private boolean isBefore(Pattern label) {
        int mark = next;
        boolean found =
                take(1).stream().anyMatch(line -> label.matcher(line.text()).matches());
        next = mark;
        return found;
    }

    private TextLine nextLine() {
        String line = lines.get(next++);
        if (line.length() > LONGEST_LINE) {
            throw new InputException("the line has more than %s. A shop can have %s."
                            .formatted(
                                    Words.count(LONGEST_LINE, "character"),
                                    Words.count(Shop.MOST_OPERATIONS, "operation")))
                    .atLine(next);
        }
        int comment = line.indexOf('#');
        // Text pasted from a web page or a PDF has no-break spaces.
        return new TextLine(
                next,
                SPACES.matcher(comment < 0 ? line : line.substring(0, comment))
                        .replaceAll(" ")
                        .strip());
    }

    private static InputException strayFigures(TextLine line, boolean isFirst) {
        String problem = isFirst
                ? "an instance starts with its numbers of jobs and machines, and not with %s."
                : "the line %s comes after the last job. Correct the number of jobs, and keep each job on one line.";
        return new InputException(problem.formatted(Words.quoted(line.text()))).atLine(line.number());
    }
}
