package org.shoplab.engine.shop;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * A shop's jobs, operations, groups and machines as numbers from 0, in file order. A job's operations are consecutive,
 * and so are a group's machines.
 */
public final class Layout {
    /** Stands for no operation or no machine. */
    public static final int NONE = -1;

    private final Shop shop;
    private final int[] firstOperation;
    private final int[] jobOfOperation;
    private final int[] groupOfOperation;
    private final int[] firstMachine;
    private final int[] groupOfMachine;

    public Layout(Shop shop) {
        this.shop = shop;
        firstMachine = new int[shop.groups().size() + 1];
        groupOfMachine = new int[shop.machineCount()];
        Map<String, Integer> groupNumbers = new HashMap<>();
        for (int group = 0; group < shop.groups().size(); group++) {
            groupNumbers.put(shop.groups().get(group).name(), group);
            firstMachine[group + 1] =
                    firstMachine[group] + shop.groups().get(group).machines();
            Arrays.fill(groupOfMachine, firstMachine[group], firstMachine[group + 1], group);
        }
        firstOperation = new int[shop.jobs().size() + 1];
        jobOfOperation = new int[shop.operationCount()];
        groupOfOperation = new int[jobOfOperation.length];
        int next = 0;
        for (int job = 0; job < shop.jobs().size(); job++) {
            for (Operation operation : shop.jobs().get(job).operations()) {
                jobOfOperation[next] = job;
                groupOfOperation[next++] = requireNonNull(groupNumbers.get(operation.group()));
            }
            firstOperation[job + 1] = next;
        }
    }

    public Shop shop() {
        return shop;
    }

    public int jobCount() {
        return firstOperation.length - 1;
    }

    public int operationCount() {
        return jobOfOperation.length;
    }

    public int groupCount() {
        return firstMachine.length - 1;
    }

    public int machineCount() {
        return groupOfMachine.length;
    }

    public int firstOperation(int job) {
        return firstOperation[job];
    }

    public int lastOperation(int job) {
        return firstOperation[job + 1] - 1;
    }

    public int jobOf(int operation) {
        return jobOfOperation[operation];
    }

    public int groupOf(int operation) {
        return groupOfOperation[operation];
    }

    public int firstMachine(int group) {
        return firstMachine[group];
    }

    public int lastMachine(int group) {
        return firstMachine[group + 1] - 1;
    }

    public int groupOfMachine(int machine) {
        return groupOfMachine[machine];
    }

    public Job job(int job) {
        return shop.jobs().get(job);
    }

    public Group group(int group) {
        return shop.groups().get(group);
    }

    public Operation operation(int operation) {
        return job(jobOf(operation)).operations().get(step(operation) - 1);
    }

    /** The operation's number within its job as users count, from 1. */
    public int step(int operation) {
        return operation - firstOperation(jobOf(operation)) + 1;
    }

    /** The machine's number within its group as users count, from 1. */
    public int machineNumber(int machine) {
        return machine - firstMachine(groupOfMachine(machine)) + 1;
    }

    /** "Lathe 2", or just "Saw" for a group of one. */
    public String machineName(int machine) {
        Group group = group(groupOfMachine(machine));
        return group.machines() == 1 ? group.name() : group.name() + " " + machineNumber(machine);
    }

    /** "job J3, operation 2". */
    public String operationName(int operation) {
        return "job " + job(jobOf(operation)).name() + ", operation " + step(operation);
    }
}
