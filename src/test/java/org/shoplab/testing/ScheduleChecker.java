package org.shoplab.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;

/** Checks a schedule against the shop's plain records. It shares no code with the simulator, not even the numbering. */
public final class ScheduleChecker {
    private ScheduleChecker() {}

    /** What is wrong, given a duration and a slot for each operation in file order. */
    public static List<String> faults(Shop shop, double[] durations, List<Slot> slots) {
        List<String> groupOfMachine = shop.groups().stream()
                .flatMap(group -> Collections.nCopies(group.machines(), group.name()).stream())
                .toList();
        List<String> faults = new ArrayList<>();
        int index = 0;
        for (Job job : shop.jobs()) {
            double ready = job.release();
            for (Operation operation : job.operations()) {
                Slot slot = slots.get(index);
                if (slot.start() < ready) {
                    faults.add(index + " starts early");
                }
                if (Math.abs(slot.end() - slot.start() - durations[index]) > 1e-9) {
                    faults.add(index + " has the wrong length");
                }
                if (!groupOfMachine.get(slot.machine()).equals(operation.group())) {
                    faults.add(index + " is in the wrong group");
                }
                for (Slot other : slots.subList(0, index)) {
                    if (other.machine() == slot.machine() && other.start() < slot.end() && slot.start() < other.end()) {
                        faults.add(index + " overlaps another");
                    }
                }
                ready = slot.end();
                index++;
            }
        }
        return faults;
    }
}
