package org.shoplab.testing.checker;

import static org.shoplab.testing.checker.Count.TOLERANCE;

import java.util.ArrayList;
import java.util.List;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.testing.Slot;

/** Holds each operation to the laws that concern it alone, and leaves those about sharing to {@link Replay}. */
public final class Laws {
    private final List<Machine> machines;
    private final List<Task> tasks = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    private Laws(List<Machine> machines) {
        this.machines = machines;
    }

    public static List<String> brokenBy(Shop shop, double[] durations, List<Slot> slots) {
        if (slots.size() != shop.operationCount()) {
            return List.of("there are %s slots for %s operations".formatted(slots.size(), shop.operationCount()));
        }
        Clocks clocks = new Clocks(shop);
        Laws laws = new Laws(Machine.allOf(shop, clocks));
        int index = 0;
        for (Job job : shop.jobs()) {
            for (int step = 0; step < job.operations().size(); step++) {
                laws.place(index, job, step, slots.get(index), durations[index]);
                index++;
            }
        }
        // Times mean little while an operation has no proper place.
        if (laws.faults.isEmpty()) {
            Readiness readiness = new Readiness(shop, clocks, laws.tasks);
            laws.tasks.forEach(task -> laws.checkStart(task, readiness));
            new Replay(shop, clocks, readiness, laws.faults).check(laws.tasks);
        }
        return laws.faults;
    }

    private void place(int index, Job job, int step, Slot slot, double duration) {
        Operation operation = job.operations().get(step);
        if (operation.progress() == 1) {
            if (slot != null) {
                faults.add(index + " is done but has a slot");
            }
        } else if (slot == null) {
            faults.add(index + " has no slot");
        } else if (!Double.isFinite(slot.end() - slot.start()) || slot.end() < slot.start() - TOLERANCE) {
            faults.add(index + " has impossible times");
        } else if (slot.machine() < 0 || slot.machine() >= machines.size()) {
            faults.add(index + " is on no machine");
        } else {
            Machine machine = machines.get(slot.machine());
            operation.options().stream()
                    .filter(option -> option.group().equals(machine.group().name()))
                    .findFirst()
                    .ifPresentOrElse(
                            option -> tasks.add(new Task(index, job, step, option, machine, slot, duration)),
                            () -> faults.add(index + " is in the wrong group"));
        }
    }

    private void checkStart(Task task, Readiness readiness) {
        Machine machine = task.machine();
        double start = task.slot().start();
        Operation.Running running = task.operation().running();
        if (running == null) {
            if (start < readiness.of(task) - TOLERANCE) {
                faults.add(task.fault("starts early"));
            }
            if (machine.open().justAfter(start) == 0) {
                faults.add(task.fault("starts on a closed machine"));
            }
            return;
        }
        if (!running.group().equals(machine.group().name())
                || (!machine.group().outside() && running.machine() != machine.number())) {
            faults.add(task.fault("is running but has moved"));
        }
        if (Math.abs(start) > TOLERANCE) {
            faults.add(task.fault("is running but does not start at 0"));
        }
    }
}
