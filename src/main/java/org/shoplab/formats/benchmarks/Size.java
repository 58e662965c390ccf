package org.shoplab.formats.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;

/** The line that starts an instance with its numbers of jobs and machines, and what the formats do alike with them. */
record Size(TextLine line, int jobs, int machines) {
    static Size of(TextLine line) {
        String[] fields = line.text().split(" ", 3);
        return new Size(line, Integer.parseInt(fields[0]), Integer.parseInt(fields[1]));
    }

    /** Reads a job from each row, and names them J1, J2 and so on. */
    Shop shop(String name, List<TextLine> rows, int firstMachine, BiFunction<String, Integer, Job> reader) {
        check(rows.size());
        List<Job> read = new ArrayList<>();
        long operations = 0;
        for (TextLine row : rows) {
            String job = "J" + (read.size() + 1);
            read.add(row.located(() -> InputException.within("job " + job, () -> reader.apply(job, read.size()))));
            operations += read.get(read.size() - 1).operations().size();
            Shop.checkOperationCount(operations);
        }
        return new Shop(
                name,
                null,
                IntStream.range(firstMachine, firstMachine + machines)
                        .mapToObj(machine -> new Group("M" + machine, 1, null))
                        .toList(),
                read);
    }

    void check(int rows) {
        line.located(() -> new Range(1, Shop.MOST_MACHINES).checkWhole("the number of machines", machines));
        if (rows < jobs) {
            throw new InputException("%s announced, but the instance ends after %s. The file may have been cut off."
                            .formatted(jobs == 1 ? "1 job is" : jobs + " jobs are", rows))
                    .atLine(line.number());
        }
    }

    /** Reads pairs "machine time" from this field on. */
    List<Operation> operations(String[] fields, int from, int firstMachine) {
        List<Operation> operations = new ArrayList<>();
        for (int index = from; index < fields.length; index += 2) {
            try {
                String machine = machine(fields[index], firstMachine);
                if (index + 1 == fields.length) {
                    throw new InputException("machine %s has no time after it. The line may have been cut off."
                            .formatted(fields[index]));
                }
                operations.add(new Operation(machine, Numbers.parse("the time", fields[index + 1])));
            } catch (InputException fault) {
                throw fault.within("operation " + (operations.size() + 1));
            }
        }
        return operations;
    }

    String machine(String field, int firstMachine) {
        return "M"
                + new Range(firstMachine, firstMachine + machines - 1)
                        .checkWhole("the machine", Numbers.parseWhole("the machine", field));
    }

    /** Whether any row names this machine, in the fields from this one on and this far apart. */
    static boolean names(int machine, List<TextLine> rows, int from, int stride) {
        String wanted = Integer.toString(machine);
        return rows.stream()
                .map(TextLine::fields)
                .anyMatch(fields -> IntStream.iterate(from, index -> index < fields.length, index -> index + stride)
                        .anyMatch(index -> fields[index].equals(wanted)));
    }
}
