package org.shoplab.engine.plan;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.Schedule;

/**
 * A sequence of operations for each machine. No move changes how many operations a machine has, so the sequences lie
 * end to end in one array of slots, and a copy is two array copies.
 */
public final class Plan {
    private final int[] firstSlot;
    private final int[] machineAt;
    private final int[] operationAt;
    private final int[] slotOf;

    private Plan(int[] firstSlot, int[] machineAt, int[] operationAt, int[] slotOf) {
        this.firstSlot = firstSlot;
        this.machineAt = machineAt;
        this.operationAt = operationAt;
        this.slotOf = slotOf;
    }

    /** Takes a sequence for each machine. Every operation must appear once, on a machine of its group, as {@link PlanBuilder} checks. */
    public static Plan of(Layout layout, List<List<Integer>> sequences) {
        int operations = layout.operationCount();
        Plan plan =
                new Plan(new int[sequences.size() + 1], new int[operations], new int[operations], new int[operations]);
        int slot = 0;
        for (int machine = 0; machine < sequences.size(); machine++) {
            for (int operation : sequences.get(machine)) {
                plan.machineAt[slot] = machine;
                plan.put(operation, slot++);
            }
            plan.firstSlot[machine + 1] = slot;
        }
        return plan;
    }

    /** The sequences that a schedule followed. */
    public static Plan of(Schedule schedule) {
        Layout layout = schedule.model().layout();
        List<List<Integer>> sequences = emptySequences(layout);
        for (int position = 0; position < layout.operationCount(); position++) {
            int operation = schedule.startedAt(position);
            sequences.get(schedule.machine(operation)).add(operation);
        }
        return of(layout, sequences);
    }

    /** A list for each machine, to fill and pass to {@link #of(Layout, List)}. */
    public static List<List<Integer>> emptySequences(Layout layout) {
        return Stream.<List<Integer>>generate(ArrayList::new)
                .limit(layout.machineCount())
                .toList();
    }

    /** Each machine's operations, and {@link Layout#NONE} after each machine's last. */
    public double[] toNumbers() {
        return IntStream.range(0, firstSlot.length - 1)
                .flatMap(machine -> IntStream.concat(sequence(machine), IntStream.of(NONE)))
                .asDoubleStream()
                .toArray();
    }

    /** The inverse of {@link #toNumbers}. */
    public static Plan of(Layout layout, double[] numbers) {
        List<List<Integer>> sequences = emptySequences(layout);
        int machine = 0;
        for (double number : numbers) {
            if (number < 0) {
                machine++;
            } else {
                sequences.get(machine).add((int) number);
            }
        }
        return of(layout, sequences);
    }

    public IntStream sequence(int machine) {
        return Arrays.stream(operationAt, firstSlot[machine], firstSlot[machine + 1]);
    }

    public Plan copy() {
        return new Plan(firstSlot, machineAt, operationAt.clone(), slotOf.clone());
    }

    /** Becomes the other plan, which must descend from the same original. */
    public void copyFrom(Plan other) {
        System.arraycopy(other.operationAt, 0, operationAt, 0, operationAt.length);
        System.arraycopy(other.slotOf, 0, slotOf, 0, slotOf.length);
    }

    public int machineOf(int operation) {
        return machineAt[slotOf[operation]];
    }

    /** The machine's operation at this position from 0, or {@link Layout#NONE} past its last. */
    public int at(int machine, int position) {
        int slot = firstSlot[machine] + position;
        return slot < firstSlot[machine + 1] ? operationAt[slot] : NONE;
    }

    /** The machine's first unstarted operation, or {@link Layout#NONE}. */
    public int nextOn(int machine, Floor floor) {
        return at(machine, floor.startCount(machine));
    }

    /** The operation that follows this one on its machine, or {@link Layout#NONE}. */
    public int after(int operation) {
        int slot = slotOf[operation];
        return slot + 1 < firstSlot[machineAt[slot] + 1] ? operationAt[slot + 1] : NONE;
    }

    void exchange(int one, int other) {
        int slot = slotOf[one];
        put(one, slotOf[other]);
        put(other, slot);
    }

    /** Puts an operation in the place of an earlier one on its machine, and shifts those between them back. */
    void moveAhead(int operation, int earlier) {
        int target = slotOf[earlier];
        for (int slot = slotOf[operation]; slot > target; slot--) {
            put(operationAt[slot - 1], slot);
        }
        put(operation, target);
    }

    private void put(int operation, int slot) {
        operationAt[slot] = operation;
        slotOf[operation] = slot;
    }
}
