package org.shoplab.formats.shops;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;

/**
 * Finds the instances in an OR-Library file. Each is a line "jobs machines" and then a line for each job. Comments,
 * prose and rules of plus signs may stand between instances, and a line "instance NAME" names the next one.
 */
final class OrLibrary {
    private static final Pattern NAME = Pattern.compile("[#\\s]*+instance\\s++(\\S++)", Pattern.CASE_INSENSITIVE);
    private static final Pattern SIZE = Pattern.compile("(\\d{1,9})\\s++(\\d{1,9})");
    private static final Pattern FIGURES = Pattern.compile("(?:[-+]?+\\d[\\d.]*+(?: ++|$))++");

    /** A line without its comment. */
    record Line(int number, String text) {}

    private final List<String> lines;
    private final boolean endsMidLine;
    private int next;

    private OrLibrary(String text) {
        // Text pasted from a web page or a PDF has no-break spaces.
        lines = text.replaceAll("\\h", " ").lines().map(String::strip).toList();
        endsMidLine = !text.endsWith("\n");
    }

    static List<Instance> instances(String text, String fileTitle) {
        return new OrLibrary(text).findInstances(fileTitle);
    }

    private List<Instance> findInstances(String fileTitle) {
        List<Instance> instances = new ArrayList<>();
        String name = null;
        while (next < lines.size()) {
            Matcher named = NAME.matcher(lines.get(next));
            Line line = nextLine();
            Matcher size = SIZE.matcher(line.text());
            if (named.matches()) {
                name = named.group(1);
            } else if (size.matches()) {
                String numbered = instances.isEmpty() ? fileTitle : fileTitle + " " + (instances.size() + 1);
                instances.add(instance(requireNonNullElse(name, numbered), line, size));
                name = null;
            } else if (FIGURES.matcher(line.text()).matches()) {
                throw strayFigures(line, instances.isEmpty());
            }
        }
        if (instances.isEmpty()) {
            throw new InputException("the file is neither a shop document (JSON) nor an OR-Library instance.");
        }
        return instances;
    }

    private Instance instance(String name, Line sizeLine, Matcher size) {
        int jobCount = Integer.parseInt(size.group(1));
        List<Line> jobs = new ArrayList<>();
        while (jobs.size() < jobCount && next < lines.size() && !lines.get(next).startsWith("++")) {
            Line line = nextLine();
            if (!line.text().isEmpty()) {
                jobs.add(line);
            }
        }
        boolean mayBeCutOff = endsMidLine && next == lines.size();
        OrLibraryInstance instance = new OrLibraryInstance(
                name, sizeLine.number(), jobCount, Integer.parseInt(size.group(2)), jobs, mayBeCutOff);
        return new Instance(name, instance::toShop);
    }

    private Line nextLine() {
        String line = lines.get(next++);
        int comment = line.indexOf('#');
        return new Line(next, comment < 0 ? line : line.substring(0, comment).strip());
    }

    private static InputException strayFigures(Line line, boolean isFirst) {
        String problem = isFirst
                ? "the file is neither a shop document (JSON) nor an OR-Library instance, which would start with two whole numbers, jobs and machines, and not with %s."
                : "the line %s comes after the last job. Correct the number of jobs, and keep each job on one line.";
        return new InputException(problem.formatted(Words.quoted(line.text()))).atLine(line.number());
    }
}
