package org.shoplab.formats.benchmarks;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;

/** Taillard's format: a line of sizes and seeds, a block "Times" and a block "Machines", each with a row for each job. Some copies leave the words out. */
final class Taillard {
    static final Pattern TIMES = Pattern.compile("(?i)(?:processing )?times ?:?");

    private static final Pattern MACHINES = Pattern.compile("(?i)machines ?:?");
    private static final Pattern HEADING = Pattern.compile("(?i)\\h*+(?:nb|number)\\h++of\\h++jobs");

    private Taillard() {}

    static boolean isHeading(String line) {
        return HEADING.matcher(line).lookingAt();
    }

    /** Whether these rows could be a block of times. */
    static boolean mayFollow(Size size, List<TextLine> rows) {
        return !rows.isEmpty() && rows.stream().allMatch(row -> row.fieldCount() == size.machines());
    }

    /** Whether each row names each machine once. */
    static boolean areMachines(Size size, List<TextLine> rows) {
        return rows.size() == size.jobs()
                && mayFollow(size, rows)
                && size.machines() <= Shop.MOST_MACHINES
                && rows.stream()
                        .map(row -> Set.copyOf(List.of(row.fields())))
                        .allMatch(fields -> fields.size() == size.machines()
                                && fields.stream()
                                        .allMatch(field -> field.matches("\\d{1,5}")
                                                && Integer.parseInt(field) <= size.machines()));
    }

    static Shop read(String name, Size size, List<TextLine> lines) {
        Shop.checkOperationCount((long) size.jobs() * size.machines());
        boolean hasLabels = TIMES.matcher(lines.get(0).text()).matches();
        int label = IntStream.range(0, lines.size())
                .filter(index -> MACHINES.matcher(lines.get(index).text()).matches())
                .findFirst()
                .orElse(-1);
        if (hasLabels && label < 0) {
            throw new InputException(
                            "the block \"Times\" has no block \"Machines\" after it. The file may have been cut off, or be a flow shop, which is not read.")
                    .atLine(lines.get(0).number());
        }
        List<TextLine> times = hasLabels ? lines.subList(1, label) : lines.subList(0, size.jobs());
        List<TextLine> machines = lines.subList(hasLabels ? label + 1 : size.jobs(), lines.size());
        size.check(Math.min(times.size(), machines.size()));
        int first = Size.names(0, machines, 0, 1) ? 0 : 1;
        return size.shop(name, times, first, (job, index) -> {
            TextLine row = machines.get(index);
            List<String> route = row.located(() -> Stream.of(fieldsOf(row, size))
                    .map(field -> size.machine(field, first))
                    .toList());
            String[] lengths = fieldsOf(times.get(index), size);
            return new Job(
                    job,
                    0,
                    null,
                    1,
                    IntStream.range(0, lengths.length)
                            .mapToObj(step -> InputException.within(
                                    "operation " + (step + 1),
                                    () -> new Operation(route.get(step), Numbers.parse("the time", lengths[step]))))
                            .toList());
        });
    }

    private static String[] fieldsOf(TextLine row, Size size) {
        if (row.fieldCount() != size.machines()) {
            throw new InputException("the line has %s, but there are %s. Give one for each."
                    .formatted(Words.count(row.fieldCount(), "number"), Words.count(size.machines(), "machine")));
        }
        return row.fields();
    }
}
