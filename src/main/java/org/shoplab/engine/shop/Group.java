package org.shoplab.engine.shop;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;

/**
 * Identical machines that share one queue.
 *
 * @param machineNames labels for the first so many machines
 * @param outside a supplier or a cooling rack, which has as many machines as are needed. They count as one
 */
public record Group(
        String name,
        int machines,
        @Nullable Breakdowns breakdowns,
        List<String> machineNames,
        Opening opening,
        SetupRules setups,
        @Nullable Staffing staffing,
        @Nullable Batch batch,
        boolean outside) {

    public static final Range MACHINES = new Range(1, 1000);

    public Group {
        Names.check("the name", name);
        MACHINES.checkWhole("the number of machines", machines);
        machineNames = List.copyOf(machineNames);
        machineNames.forEach(label -> Names.check("a machine's name", label));
        Names.checkDistinct("machine name", machineNames);
        checkOneForEach("machineNames", machineNames.size(), machines);
        checkOneForEach("families", setups.families().size(), machines);
        for (Opening.Downtime stop : opening.downtime()) {
            if (stop.machine() != null && (outside || stop.machine() < 1 || stop.machine() > machines)) {
                throw new InputException(
                        "the downtime from %s names machine %s, but the group has %s. Correct the number, or remove it."
                                .formatted(
                                        stop.span().fromText(),
                                        stop.machine(),
                                        outside ? "none" : Words.count(machines, "machine")));
            }
        }
        if (outside) {
            refuseOutside(machines > 1 || !machineNames.isEmpty(), "machines");
            refuseOutside(!setups.equals(SetupRules.NONE), "set-ups");
            refuseOutside(staffing != null, "crew");
            refuseOutside(batch != null, "batch");
        }
    }

    /** Of a textbook job shop. */
    public Group(String name, int machines, @Nullable Breakdowns breakdowns) {
        this(name, machines, breakdowns, List.of(), Opening.AS_THE_SHOP, SetupRules.NONE, null, null, false);
    }

    private static void checkOneForEach(String field, int entries, int machines) {
        if (entries > machines) {
            throw new InputException("the field \"%s\" has %s entries, but the group has %s. Give one for each machine."
                    .formatted(field, entries, Words.count(machines, "machine")));
        }
    }

    private static void refuseOutside(boolean isThere, String what) {
        if (isThere) {
            throw new InputException("an outside group has no %s. Remove that, or \"outside\".".formatted(what));
        }
    }

    /** How many failures to expect during this much work. */
    public double failuresIn(double work) {
        return breakdowns == null ? 0 : work / breakdowns.mtbf();
    }

    public double repairTime() {
        return breakdowns == null ? 0 : breakdowns.repairTime();
    }

    /** Whether a machine keeps its person after the set-up. A load runs alone. */
    public boolean needsAPersonToRun() {
        return staffing != null && staffing.attend() == Staffing.Attend.RUN && batch == null;
    }

    /** The last machines are the ones that go, with their names, families and downtime. */
    public Group withMachines(int count) {
        return new Group(
                name,
                count,
                breakdowns,
                machineNames.subList(0, Math.min(count, machineNames.size())),
                opening.forAtMost(count),
                setups.forAtMost(count),
                staffing,
                batch,
                outside);
    }

    public Group named(String other) {
        return new Group(other, machines, breakdowns, machineNames, opening, setups, staffing, batch, outside);
    }

    public Group withBreakdowns(@Nullable Breakdowns others) {
        return new Group(name, machines, others, machineNames, opening, setups, staffing, batch, outside);
    }

    public Group withSetupsScaledBy(double factor) {
        return new Group(
                name, machines, breakdowns, machineNames, opening, setups.scaledBy(factor), staffing, batch, outside);
    }
}
