package org.shoplab.engine.plan;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.Schedule;

/**
 * A sequence of operations for each machine, which also fixes each operation's group. A load stands in a sequence as its
 * leader, and no move changes its members. Operations that are done or outside are in no sequence.
 */
public final class Plan {
    /** The links of a machine's sequence begin at this index plus its number. */
    private final int heads;

    private final int[] next;
    private final int[] previous;
    private final int[] machineOf;

    // Shared between copies.
    private final int[] leaderOf;
    private final int[] nextInLoad;

    /** The places whose links have changed since this was last the same as the plan that it was copied from. */
    private final SparseSet changed;

    private Plan(int heads, int[] next, int[] previous, int[] machineOf, int[] leaderOf, int[] nextInLoad) {
        this.heads = heads;
        this.next = next;
        this.previous = previous;
        this.machineOf = machineOf;
        this.leaderOf = leaderOf;
        this.nextInLoad = nextInLoad;
        changed = new SparseSet(next.length);
    }

    /** Fills a plan in, machine by machine or all at once. It checks nothing: that is for {@link PlanBuilder}. */
    public static final class Writer {
        private final Plan plan;
        private final int[] lastLeader;
        private final int[] lastMember;

        public Writer(Layout layout) {
            int operations = layout.operationCount();
            int[] machines = IntStream.range(0, operations + layout.machineCount())
                    .map(index -> index < operations ? layout.firstMachine(layout.groupOf(index)) : index - operations)
                    .toArray();
            plan = new Plan(
                    operations,
                    filled(machines.length),
                    filled(machines.length),
                    machines,
                    IntStream.range(0, operations).toArray(),
                    filled(operations));
            lastLeader = IntStream.range(operations, machines.length).toArray();
            lastMember = filled(lastLeader.length);
        }

        private static int[] filled(int length) {
            int[] links = new int[length];
            Arrays.fill(links, NONE);
            return links;
        }

        /** Puts the operation last on the machine, alone or as a new load's leader. */
        public void add(int machine, int operation) {
            plan.insertAfter(lastLeader[machine], operation);
            lastLeader[machine] = operation;
            lastMember[machine] = operation;
        }

        /** Puts it into the machine's last load. */
        public void addToLoad(int machine, int operation) {
            plan.leaderOf[operation] = lastLeader[machine];
            plan.nextInLoad[lastMember[machine]] = operation;
            lastMember[machine] = operation;
        }

        /** A copy, so that writing it does not count among its moves. */
        public Plan plan() {
            return plan.copy();
        }
    }

    /** Takes a sequence for each machine, with no loads. */
    public static Plan of(Layout layout, List<List<Integer>> sequences) {
        Writer writer = new Writer(layout);
        for (int machine = 0; machine < sequences.size(); machine++) {
            for (int operation : sequences.get(machine)) {
                writer.add(machine, operation);
            }
        }
        return writer.plan();
    }

    /** The sequences and loads that a schedule followed. */
    public static Plan of(Schedule schedule) {
        Layout layout = schedule.model().layout();
        Writer writer = new Writer(layout);
        IntStream running = layout.undoneOperations()
                .filter(operation -> layout.runningOn(operation) != NONE
                        && !layout.group(layout.groupOf(operation)).outside());
        IntStream.concat(running, IntStream.range(0, schedule.choiceCount()).map(schedule::startedAt))
                .forEach(operation -> {
                    if (schedule.leaderOf(operation) == operation) {
                        writer.add(schedule.machine(operation), operation);
                    } else {
                        writer.addToLoad(schedule.machine(operation), operation);
                    }
                });
        return writer.plan();
    }

    /** Each machine's operations, and {@link Layout#NONE} after each machine's last. For a plan with no loads. */
    public double[] toNumbers() {
        return IntStream.range(0, next.length - heads)
                .flatMap(machine -> IntStream.concat(sequence(machine), IntStream.of(NONE)))
                .asDoubleStream()
                .toArray();
    }

    /** The inverse of {@link #toNumbers}. */
    public static Plan of(Layout layout, double[] numbers) {
        Writer writer = new Writer(layout);
        int machine = 0;
        for (double number : numbers) {
            if (number < 0) {
                machine++;
            } else {
                writer.add(machine, (int) number);
            }
        }
        return writer.plan();
    }

    /** The machine's operations, with each load as its leader. */
    public IntStream sequence(int machine) {
        return IntStream.iterate(next[heads + machine], operation -> operation != NONE, this::after);
    }

    /** The leader, and then the other members of its load. */
    public IntStream members(int leader) {
        return IntStream.iterate(leader, member -> member != NONE, this::nextInLoad);
    }

    public Plan copy() {
        return new Plan(heads, next.clone(), previous.clone(), machineOf.clone(), leaderOf, nextInLoad);
    }

    /** Becomes the other plan, which must descend from the same original. */
    public void copyFrom(Plan other) {
        System.arraycopy(other.next, 0, next, 0, next.length);
        System.arraycopy(other.previous, 0, previous, 0, previous.length);
        System.arraycopy(other.machineOf, 0, machineOf, 0, machineOf.length);
        changed.clear();
    }

    /** Undoes the moves that were made on this copy. It costs as much as they did, however long the plan is. */
    void revertTo(Plan original) {
        copyChangedLinks(original, this);
    }

    /** Makes the original follow the moves that were made on this copy. */
    void commitTo(Plan original) {
        copyChangedLinks(this, original);
    }

    private void copyChangedLinks(Plan from, Plan to) {
        for (int position = 0; position < changed.size(); position++) {
            int place = changed.get(position);
            to.next[place] = from.next[place];
            to.previous[place] = from.previous[place];
            to.machineOf[place] = from.machineOf[place];
        }
        changed.clear();
    }

    /** For an operation that is alone or a leader. */
    public int machineOf(int operation) {
        return machineOf[operation];
    }

    /** The operation itself, unless it is in a load behind another. */
    public int leaderOf(int operation) {
        return leaderOf[operation];
    }

    /** Or {@link Layout#NONE}. */
    public int nextInLoad(int operation) {
        return nextInLoad[operation];
    }

    /** The machine's first unstarted operation, or {@link Layout#NONE}. */
    public int nextOn(int machine, Floor floor) {
        return next[lastStartedOn(machine, floor)];
    }

    private int lastStartedOn(int machine, Floor floor) {
        int last = floor.machines().lastStarted(machine);
        return last == NONE ? heads + machine : last;
    }

    /** The operation that follows this one on its machine, or {@link Layout#NONE}. */
    public int after(int operation) {
        return next[operation];
    }

    void exchange(int one, int other) {
        int beforeOne = previous[one];
        int beforeOther = previous[other];
        if (beforeOther != one) {
            moveAfter(beforeOther, one);
        }
        if (beforeOne != other) {
            moveAfter(beforeOne, other);
        }
    }

    /** Puts an operation just before an earlier one on its machine. */
    void moveAhead(int operation, int earlier) {
        moveAfter(previous[earlier], operation);
    }

    /** Makes the operation the machine's next, wherever it was. */
    void putNextOn(int machine, int operation, Floor floor) {
        moveAfter(lastStartedOn(machine, floor), operation);
    }

    private void moveAfter(int place, int operation) {
        link(previous[operation], next[operation]);
        insertAfter(place, operation);
    }

    private void insertAfter(int place, int operation) {
        link(operation, next[place]);
        link(place, operation);
        machineOf[operation] = machineOf[place];
    }

    private void link(int first, int second) {
        next[first] = second;
        changed.add(first);
        if (second != NONE) {
            previous[second] = first;
            changed.add(second);
        }
    }
}
