package org.shoplab.engine.plan;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.ShopModel;

/** Makes a plan from the names and numbers that users write. It refuses each fault as it comes, so that the caller can say where. */
public final class PlanBuilder {
    private final Layout layout;
    private final Map<String, Integer> groups;
    private final Map<String, Integer> jobs;
    private final List<List<Integer>> sequences;
    private final BitSet begun = new BitSet();
    private final BitSet planned = new BitSet();

    public PlanBuilder(Layout layout) {
        this.layout = layout;
        groups = positions(layout.shop().groups().stream().map(Group::name).toList());
        jobs = positions(layout.shop().jobs().stream().map(Job::name).toList());
        sequences = Plan.emptySequences(layout);
    }

    /** Takes the machine's number within its group, from 1. */
    public int machine(String groupName, int number) {
        int group = find("group", groupName, groups);
        int machines = layout.group(group).machines();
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
        if (begun.get(machine)) {
            throw new InputException(
                    "the machine %s has two sequences. Keep one.".formatted(layout.machineName(machine)));
        }
        begun.set(machine);
        return machine;
    }

    /** Puts the operation last on the machine. */
    public void add(int machine, NamedPlan.Step step) {
        int job = find("job", step.job(), jobs);
        int steps = layout.job(job).operations().size();
        if (step.operation() < 1 || step.operation() > steps) {
            throw new InputException("there is no operation %s in job %s, which has %s."
                    .formatted(step.operation(), step.job(), Words.count(steps, "operation")));
        }
        int operation = layout.firstOperation(job) + step.operation() - 1;
        if (planned.get(operation)) {
            throw new InputException(layout.operationName(operation) + " appears twice. Keep one.");
        }
        if (layout.groupOf(operation) != layout.groupOfMachine(machine)) {
            throw new InputException("%s is planned on %s, but it needs %s."
                    .formatted(
                            layout.operationName(operation),
                            layout.machineName(machine),
                            layout.operation(operation).group()));
        }
        planned.set(operation);
        sequences.get(machine).add(operation);
    }

    /** Refuses a plan that leaves an operation out, or that would deadlock. */
    public Plan build() {
        int missing = planned.nextClearBit(0);
        if (missing < layout.operationCount()) {
            throw new InputException("%s is on no machine. Add it to a sequence of %s."
                    .formatted(
                            layout.operationName(missing),
                            layout.operation(missing).group()));
        }
        Plan plan = Plan.of(layout, sequences);
        // Any due dates will do, since only the order matters.
        Network.atStart(new ShopModel(layout.shop(), Conditions.DEFAULT.with(Factor.DUE_FACTOR, 1)), plan);
        return plan;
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
