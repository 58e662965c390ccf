package org.shoplab.engine.plan;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.factory.Load;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Option;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.ShopModel;

/** Makes a plan from the names and numbers that users write. It refuses each fault as it comes, so that the caller can say where. */
public final class PlanBuilder {
    /** Operations that are to start together, the leader first, and the number that the user gave them. */
    private record Entry(List<Integer> members, @Nullable Integer load) {}

    private final Layout layout;
    private final Map<String, Integer> groups;
    private final Map<String, Integer> jobs;
    private final List<List<Entry>> sequences;
    private final Load load;
    private final BitSet begun = new BitSet();
    private final BitSet planned = new BitSet();
    private final Set<List<Integer>> loadNumbers = new HashSet<>();

    public PlanBuilder(Layout layout) {
        this.layout = layout;
        groups = positions(layout.shop().groups().stream().map(Group::name).toList());
        jobs = positions(layout.shop().jobs().stream().map(Job::name).toList());
        sequences = Stream.<List<Entry>>generate(ArrayList::new)
                .limit(layout.machineCount())
                .toList();
        load = new Load(layout);
    }

    /** Takes the machine's number within its group, from 1. */
    public int machine(String groupName, int number) {
        int group = find("group", groupName, groups);
        int machines = layout.group(group).machines();
        if (layout.group(group).outside()) {
            return layout.firstMachine(group);
        }
        if (number < 1 || number > machines) {
            throw new InputException("there is no machine %s in %s, which has %s."
                    .formatted(number, groupName, Words.count(machines, "machine")));
        }
        return layout.firstMachine(group) + number - 1;
    }

    /** For a plan that does not number the machine. */
    public int onlyMachine(String groupName) {
        int machines = layout.group(find("group", groupName, groups)).machines();
        if (machines > 1) {
            throw new InputException("%s has %s machines, but the machine is not given. Enter its number."
                    .formatted(groupName, machines));
        }
        return machine(groupName, 1);
    }

    /** As {@link #machine}, where each machine may be named only once. */
    public int newSequence(String groupName, int number) {
        int machine = machine(groupName, number);
        if (begun.get(machine) && !layout.group(layout.groupOfMachine(machine)).outside()) {
            throw new InputException(
                    "the machine %s has two sequences. Keep one.".formatted(layout.machineName(machine)));
        }
        begun.set(machine);
        return machine;
    }

    /** Puts the operation last on the machine. One that is done or outside needs no place, and is passed over. */
    public void add(int machine, NamedPlan.Step step) {
        int operation = operationOf(step);
        if (planned.get(operation)) {
            throw new InputException(layout.operationName(operation) + " appears twice. Keep one.");
        }
        int option = layout.optionOn(layout.groupOfMachine(machine), operation);
        if (option == NONE) {
            throw new InputException("%s is planned on %s, but it needs %s."
                    .formatted(layout.operationName(operation), layout.machineName(machine), groupsOf(operation)));
        }
        planned.set(operation);
        if (!needsAPlace(operation)) {
            return;
        }
        List<Entry> sequence = sequences.get(machine);
        Entry last = sequence.isEmpty() ? null : sequence.get(sequence.size() - 1);
        if (last != null
                && ((step.load() != null && step.load().equals(last.load))
                        || (isRunning(operation) && isRunning(last.members.get(0))))) {
            checkRunning(operation, machine, sequence.size() - 1);
            checkJoins(option, last, machine);
            last.members.add(operation);
        } else {
            checkRunning(operation, machine, sequence.size());
            if (step.load() != null && !loadNumbers.add(List.of(machine, step.load()))) {
                throw new InputException("the members of load %s on %s are apart. Put them next to each other."
                        .formatted(step.load(), layout.machineName(machine)));
            }
            sequence.add(new Entry(new ArrayList<>(List.of(operation)), step.load()));
        }
    }

    private int operationOf(NamedPlan.Step step) {
        int job = find("job", step.job(), jobs);
        int steps = layout.job(job).operations().size();
        if (step.operation() < 1 || step.operation() > steps) {
            throw new InputException("there is no operation %s in job %s, which has %s."
                    .formatted(step.operation(), step.job(), Words.count(steps, "operation")));
        }
        return layout.firstOperation(job) + step.operation() - 1;
    }

    private String groupsOf(int operation) {
        return Words.listed(
                layout.operation(operation).options().stream()
                        .map(Option::group)
                        .toList(),
                "or");
    }

    private boolean needsAPlace(int operation) {
        return !layout.isDone(operation)
                && !layout.group(layout.groupOf(operation)).outside();
    }

    private boolean isRunning(int operation) {
        return layout.runningOn(operation) != NONE;
    }

    private void checkRunning(int operation, int machine, int position) {
        if (isRunning(operation) && (layout.runningOn(operation) != machine || position > 0)) {
            throw new InputException(
                    "%s is running on %s, and running work stays where it is. Put it first on that machine."
                            .formatted(
                                    layout.operationName(operation), layout.machineName(layout.runningOn(operation))));
        }
    }

    private void checkJoins(int option, Entry entry, int machine) {
        int group = layout.groupOfMachine(machine);
        int operation = layout.operationOf(option);
        load.begin(layout.optionOn(group, entry.members.get(0)));
        entry.members.stream().skip(1).forEach(member -> load.add(layout.optionOn(group, member)));
        String cause = null;
        if (layout.group(group).batch() == null) {
            cause = "%s takes one operation at a time".formatted(layout.machineName(machine));
        } else if (isRunning(entry.members.get(0)) && !isRunning(operation)) {
            cause = "that load is already running";
        } else if (!load.takes(option)) {
            cause = load.isOfItsKind(option) ? "the load would be above the capacity" : "it is of another family";
        }
        if (cause != null) {
            throw new InputException("%s cannot share a load with %s: %s. Give it another load."
                    .formatted(layout.operationName(operation), layout.operationName(entry.members.get(0)), cause));
        }
    }

    /** Refuses a plan that leaves an operation out, or that would deadlock. */
    public Plan build() {
        layout.undoneOperations()
                .filter(operation -> needsAPlace(operation) && !planned.get(operation))
                .findFirst()
                .ifPresent(missing -> {
                    throw new InputException("%s is on no machine. Add it to a sequence of %s."
                            .formatted(layout.operationName(missing), groupsOf(missing)));
                });
        Plan.Writer writer = new Plan.Writer(layout);
        for (int machine = 0; machine < sequences.size(); machine++) {
            for (Entry entry : sequences.get(machine)) {
                write(entry.members, machine, writer);
            }
        }
        // Any due dates will do, since only the order matters.
        PlanGraph.atStart(new ShopModel(layout.shop(), Conditions.DEFAULT.with(Factor.DUE_FACTOR, 1)), writer.plan());
        return writer.plan();
    }

    /** The floor knows a running load by its first member in the file. */
    private void write(List<Integer> members, int machine, Plan.Writer writer) {
        List<Integer> ordered =
                isRunning(members.get(0)) ? members.stream().sorted().toList() : members;
        writer.add(machine, ordered.get(0));
        ordered.stream().skip(1).forEach(member -> writer.addToLoad(machine, member));
    }

    private static int find(String kind, String name, Map<String, Integer> known) {
        Integer position = known.get(name);
        if (position == null) {
            throw Words.unknown(kind, name, List.copyOf(known.keySet()));
        }
        return position;
    }

    private static Map<String, Integer> positions(List<String> names) {
        Map<String, Integer> positions = new LinkedHashMap<>();
        names.forEach(name -> positions.put(name, positions.size()));
        return positions;
    }
}
