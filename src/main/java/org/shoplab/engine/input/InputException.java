package org.shoplab.engine.input;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A fault in what a user gave us. The message is fit to show: the place, the value and, where we know it, the fix.
 * Each layer that the fault passes through adds the part of the place that it knows.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final int line;
    private final String place;
    private final String problem;

    /** The problem starts in lower case, because a place usually comes before it. */
    public InputException(String problem) {
        this("", 0, "", problem);
    }

    private InputException(String file, int line, String place, String problem) {
        this.file = file;
        this.line = line;
        this.place = place;
        this.problem = problem;
    }

    /** One fault that has a line for each of these. */
    public static InputException ofAll(List<InputException> faults) {
        return faults.get(0)
                .followedBy(faults.stream()
                        .skip(1)
                        .map(fault -> "\n" + fault.sentence())
                        .collect(joining()));
    }

    /** Runs the work, and names the place in any fault that it finds. */
    public static <T> T within(String place, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException fault) {
            throw fault.within(place);
        }
    }

    /** Adds a place around those already named, such as the job around an operation. */
    public InputException within(String outerPlace) {
        return new InputException(file, line, joined(outerPlace, place), problem);
    }

    /** Adds the line, unless a more exact one is known. */
    public InputException atLine(int number) {
        return line > 0 ? this : new InputException(file, number, place, problem);
    }

    public InputException inFile(String name) {
        return new InputException(name, line, place, problem);
    }

    public boolean namesAFile() {
        return !file.isEmpty();
    }

    /** With more said after the problem. */
    public InputException followedBy(String more) {
        return new InputException(
                file, line, place, problem + (more.isEmpty() || more.startsWith("\n") ? "" : " ") + more);
    }

    @Override
    public String getMessage() {
        String where = joined(file, line > 0 ? "line " + line : "", place);
        return where.isEmpty() ? problem : where + ": " + problem;
    }

    /** The message as it stands alone on a page. A file's name keeps its case, and so does a parameter such as "k". */
    public String sentence() {
        String message = getMessage();
        return file.isEmpty() && !message.matches("(?s). is .*") ? Words.capitalised(message) : message;
    }

    private static String joined(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(joining(", "));
    }
}
