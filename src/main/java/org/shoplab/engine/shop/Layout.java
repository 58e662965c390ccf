package org.shoplab.engine.shop;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A shop's jobs, operations, options, groups, machines and families as numbers from 0, in file order. A job's operations
 * are consecutive, and so are a group's machines. An operation's main option has its own number, and all alternatives
 * follow after those.
 */
public final class Layout {
    /** Stands for no operation, machine, crew or family. */
    public static final int NONE = -1;

    private final Shop shop;
    private final Assemblies assemblies;
    private final Map<String, Integer> groupNumbers = new HashMap<>();
    private final Map<String, Integer> familyNumbers = new HashMap<>();
    private final int[] firstMachine;
    private final int[] groupOfMachine;
    private final int[] firstOperation;
    private final int[] firstUndone;
    private final int[] jobOfOperation;
    private final int[] familyOfOperation;
    private final int[] firstAlternative;
    private final int[] operationOfOption;
    private final int[] groupOfOption;

    public Layout(Shop shop) {
        this.shop = shop;
        assemblies = new Assemblies(shop.jobs());
        firstMachine = new int[shop.groups().size() + 1];
        groupOfMachine = new int[shop.machineCount()];
        for (int group = 0; group < shop.groups().size(); group++) {
            groupNumbers.put(group(group).name(), group);
            firstMachine[group + 1] = firstMachine[group] + group(group).machines();
            Arrays.fill(groupOfMachine, firstMachine[group], firstMachine[group + 1], group);
        }
        firstOperation = new int[shop.jobs().size() + 1];
        firstUndone = new int[shop.jobs().size()];
        jobOfOperation = new int[shop.operationCount()];
        familyOfOperation = new int[jobOfOperation.length];
        firstAlternative = new int[jobOfOperation.length + 1];
        firstAlternative[0] = jobOfOperation.length;
        operationOfOption = new int[jobOfOperation.length + shop.alternativeCount()];
        groupOfOption = new int[operationOfOption.length];
        for (int job = 0; job < firstUndone.length; job++) {
            int next = firstOperation[job];
            firstUndone[job] = next;
            for (Operation operation : job(job).operations()) {
                firstUndone[job] += operation.isDone() ? 1 : 0;
                number(operation, next++, job);
            }
            firstOperation[job + 1] = next;
        }
    }

    private void number(Operation operation, int number, int job) {
        String family = job(job).familyOf(operation);
        jobOfOperation[number] = job;
        familyOfOperation[number] =
                family == null ? NONE : familyNumbers.computeIfAbsent(family, first -> familyNumbers.size());
        operationOfOption[number] = number;
        groupOfOption[number] = groupNamed(operation.group());
        int option = firstAlternative[number];
        for (Option alternative : operation.alternatives()) {
            operationOfOption[option] = number;
            groupOfOption[option++] = groupNamed(alternative.group());
        }
        firstAlternative[number + 1] = option;
    }

    public Shop shop() {
        return shop;
    }

    public Assemblies assemblies() {
        return assemblies;
    }

    public int jobCount() {
        return firstOperation.length - 1;
    }

    /** Those that are done included. */
    public int operationCount() {
        return jobOfOperation.length;
    }

    public int optionCount() {
        return groupOfOption.length;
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

    /** The job's first operation that is not done at time 0; past its last one if all are. */
    public int firstUndone(int job) {
        return firstUndone[job];
    }

    public int lastOperation(int job) {
        return firstOperation[job + 1] - 1;
    }

    /** Whether it is done at time 0. */
    public boolean isDone(int operation) {
        return operation < firstUndone[jobOf(operation)];
    }

    /** In file order. */
    public IntStream undoneOperations() {
        return IntStream.range(0, operationCount()).filter(operation -> !isDone(operation));
    }

    public int jobOf(int operation) {
        return jobOfOperation[operation];
    }

    public int operationOf(int option) {
        return operationOfOption[option];
    }

    /** For an operation, its main group. */
    public int groupOf(int option) {
        return groupOfOption[option];
    }

    /** An operation's alternatives run from here to just before the next operation's first. */
    public int firstAlternative(int operation) {
        return firstAlternative[operation];
    }

    /** The operation's option on this group, or {@link #NONE}. */
    public int optionOn(int group, int operation) {
        if (groupOfOption[operation] == group) {
            return operation;
        }
        for (int option = firstAlternative[operation]; option < firstAlternative[operation + 1]; option++) {
            if (groupOfOption[option] == group) {
                return option;
            }
        }
        return NONE;
    }

    /** The machine that holds the operation at time 0, or {@link #NONE}. */
    public int runningOn(int operation) {
        Operation.Running running = operation(operation).running();
        if (running == null) {
            return NONE;
        }
        int group = groupNamed(running.group());
        return firstMachine(group) + (group(group).outside() ? 0 : running.machine() - 1);
    }

    /** Or {@link #NONE}. */
    public int familyOf(int operation) {
        return familyOfOperation[operation];
    }

    /** The families that operations have. They are numbered first. */
    public Map<String, Integer> familyNumbers() {
        return Collections.unmodifiableMap(familyNumbers);
    }

    private int groupNamed(String name) {
        return requireNonNull(groupNumbers.get(name));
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

    public Option option(int option) {
        int operation = operationOf(option);
        return option == operation
                ? operation(operation).main()
                : operation(operation).alternatives().get(option - firstAlternative[operation]);
    }

    /** The room that the option takes in a load. */
    public double sizeOf(int option) {
        return job(jobOf(operationOf(option))).size();
    }

    /** The operation's number within its job as users count, from 1. */
    public int step(int operation) {
        return operation - firstOperation(jobOf(operation)) + 1;
    }

    /** The machine's number within its group as users count, from 1. */
    public int machineNumber(int machine) {
        return machine - firstMachine(groupOfMachine(machine)) + 1;
    }

    /** "Lathe 2", "Lathe L2" for one that has a label, or just "Saw" for a group of one. */
    public String machineName(int machine) {
        Group group = group(groupOfMachine(machine));
        int number = machineNumber(machine);
        if (number <= group.machineNames().size()) {
            String label = group.machineNames().get(number - 1);
            return label.startsWith(group.name()) ? label : group.name() + " " + label;
        }
        return group.machines() == 1 ? group.name() : group.name() + " " + number;
    }

    /** "job J3, operation 2". */
    public String operationName(int operation) {
        return "job " + job(jobOf(operation)).name() + ", operation " + step(operation);
    }
}
