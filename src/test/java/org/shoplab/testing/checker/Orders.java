package org.shoplab.testing.checker;

import static org.shoplab.testing.checker.Count.TOLERANCE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Searches the orders, and the loads, in which one machine can do several operations in no time at one instant. */
final class Orders {
    private record State(List<Integer> left, String family) {}

    private final Readiness readiness;
    private final Set<State> seen = new HashSet<>();
    private final Set<String> lastFamilies = new HashSet<>();

    private Orders(Readiness readiness) {
        this.readiness = readiness;
    }

    /** The families, null among them, that the machine can be left with. Empty if no order is lawful. */
    static Set<String> familiesAfter(List<Task> tasks, Set<String> before, Readiness readiness) {
        Orders orders = new Orders(readiness);
        before.forEach(family -> orders.search(tasks, family));
        return orders.lastFamilies;
    }

    private void search(List<Task> left, String family) {
        if (left.isEmpty()) {
            lastFamilies.add(family);
        } else if (seen.add(new State(left.stream().map(Task::index).toList(), family))) {
            for (Load load : nextLoads(left)) {
                if (load.run() <= TOLERANCE
                        && Collections.min(load.setupsAfter(family)) <= TOLERANCE
                        && load.faults(readiness).isEmpty()) {
                    Set<Integer> taken =
                            Set.copyOf(load.members().stream().map(Task::index).toList());
                    search(
                            left.stream()
                                    .filter(task -> !taken.contains(task.index()))
                                    .toList(),
                            load.first().family());
                }
            }
        }
    }

    private List<Load> nextLoads(List<Task> left) {
        Machine machine = left.get(0).machine();
        // Where the order cannot matter, one will do.
        if (!machine.takesLoads()
                && machine.group().setups().changeovers().isEmpty()
                && left.stream().allMatch(task -> task.family() == null)) {
            return List.of(new Load(left.subList(0, 1)));
        }
        List<Load> loads = new ArrayList<>();
        for (Task task : left) {
            if (left.stream().anyMatch(other -> readiness.precedes(other, task))) {
                continue;
            }
            for (Load load : machine.takesLoads() ? List.copyOf(loads) : List.<Load>of()) {
                if (Objects.equals(load.first().family(), task.family())) {
                    List<Task> members = new ArrayList<>(load.members());
                    members.add(task);
                    loads.add(new Load(members));
                }
            }
            loads.add(new Load(List.of(task)));
        }
        return loads;
    }
}
