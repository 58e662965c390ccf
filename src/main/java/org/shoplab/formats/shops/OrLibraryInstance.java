package org.shoplab.formats.shops;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;

/**
 * The lines of one OR-Library instance. Each job is a row of pairs "machine time".
 *
 * @param mayBeCutOff whether the file stops in the last job's line, with no line end
 */
record OrLibraryInstance(
        String name, int sizeLine, int jobCount, int machineCount, List<OrLibrary.Line> rows, boolean mayBeCutOff) {

    /** Among this many jobs that visit every machine, one last that does not is taken for a fault. */
    private static final int JOBS_THAT_SET_A_PATTERN = 4;

    Shop toShop() {
        try {
            new Range(1, Shop.MOST_MACHINES).checkWhole("the number of machines", machineCount);
            if (rows.size() < jobCount) {
                throw new InputException("%s announced, but the instance ends after %s. The file may have been cut off."
                        .formatted(jobCount == 1 ? "1 job is" : jobCount + " jobs are", rows.size()));
            }
        } catch (InputException fault) {
            throw fault.atLine(sizeLine);
        }
        int firstMachine = countsFromOne() ? 1 : 0;
        List<Job> jobs = new ArrayList<>();
        for (OrLibrary.Line row : rows) {
            String job = "J" + (jobs.size() + 1);
            try {
                jobs.add(new Job(job, 0, null, 1, operations(row, firstMachine)));
                checkLastIsWhole(jobs);
            } catch (InputException fault) {
                throw fault.atLine(row.number()).within("job " + job);
            }
        }
        List<Group> groups = IntStream.range(firstMachine, firstMachine + machineCount)
                .mapToObj(machine -> new Group("M" + machine, 1, null))
                .toList();
        return new Shop(name, null, groups, jobs);
    }

    /** The format counts machines from 0, but a file that uses the last number and never 0 plainly counts from 1. */
    private boolean countsFromOne() {
        Set<String> machines = new HashSet<>();
        for (OrLibrary.Line row : rows) {
            String[] fields = fields(row);
            for (int index = 0; index < fields.length; index += 2) {
                machines.add(fields[index]);
            }
        }
        return !machines.contains("0") && machines.contains(Integer.toString(machineCount));
    }

    private List<Operation> operations(OrLibrary.Line row, int firstMachine) {
        String[] fields = fields(row);
        Range machines = new Range(firstMachine, firstMachine + machineCount - 1);
        List<Operation> operations = new ArrayList<>();
        for (int index = 0; index < fields.length; index += 2) {
            try {
                int machine = machines.checkWhole("the machine", Numbers.parseWhole("the machine", fields[index]));
                if (index + 1 == fields.length) {
                    throw new InputException(
                            "machine %s has no time after it. The line may have been cut off.".formatted(machine));
                }
                operations.add(new Operation("M" + machine, Numbers.parse("the time", fields[index + 1])));
            } catch (InputException fault) {
                throw fault.within("operation " + (operations.size() + 1));
            }
        }
        return operations;
    }

    /** Jobs may differ in length, so a file cut off between two pairs shows only against the other jobs. */
    private void checkLastIsWhole(List<Job> jobs) {
        int others = jobs.size() - 1;
        int length = jobs.get(others).operations().size();
        if (jobs.size() == jobCount
                && length < machineCount
                && others >= (mayBeCutOff ? 1 : JOBS_THAT_SET_A_PATTERN)
                && jobs.stream().limit(others).allMatch(job -> job.operations().size() == machineCount)) {
            throw new InputException("it has %s where every other job has %s. The file may have been cut off."
                    .formatted(Words.count(length, "operation"), machineCount));
        }
    }

    private static String[] fields(OrLibrary.Line row) {
        return row.text().split("\\s+", -1);
    }
}
