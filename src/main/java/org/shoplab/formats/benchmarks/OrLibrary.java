package org.shoplab.formats.benchmarks;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;

/** The OR-Library's format: "jobs machines", then for each job a row of pairs "machine time". */
final class OrLibrary {
    /** Among this many jobs that visit every machine, one last that does not is taken for a fault. */
    private static final int JOBS_THAT_SET_A_PATTERN = 4;

    private static final Pattern MACHINE = Pattern.compile("\\d{1,6}");

    private OrLibrary() {}

    /** A file may be cut off if it stops in the last job's line, with no line end. */
    static Shop read(String name, Size size, List<TextLine> rows, boolean mayBeCutOff) {
        Shop.checkOperationCount(
                rows.stream().mapToLong(row -> row.fieldCount() / 2).sum());
        // The format counts machines from 0, but a file that uses the last number and never 0 plainly counts from 1.
        int first = !Size.names(0, rows, 0, 2) && Size.names(size.machines(), rows, 0, 2) ? 1 : 0;
        return size.shop(name, rows, first, (job, index) -> {
            List<Operation> operations = size.operations(rows.get(index).fields(), 0, first);
            if (index == rows.size() - 1 && index >= (mayBeCutOff ? 1 : JOBS_THAT_SET_A_PATTERN)) {
                checkLastIsWhole(operations.size(), rows.subList(0, index), size.machines());
            }
            return new Job(job, 0, null, 1, operations);
        });
    }

    /** Whether the row is pairs whose first numbers could be machines. */
    static boolean fits(TextLine row, Size size) {
        String[] fields = row.fields();
        return fields.length % 2 == 0
                && IntStream.range(0, fields.length / 2)
                        .mapToObj(pair -> fields[2 * pair])
                        .allMatch(field ->
                                MACHINE.matcher(field).matches() && Integer.parseInt(field) <= size.machines());
    }

    /** Jobs may differ in length, so a file cut off between two pairs shows only against the other jobs. */
    private static void checkLastIsWhole(int length, List<TextLine> others, int machines) {
        if (length < machines && others.stream().allMatch(row -> row.fieldCount() == 2 * machines)) {
            throw new InputException("it has %s where every other job has %s. The file may have been cut off."
                    .formatted(Words.count(length, "operation"), machines));
        }
    }
}
