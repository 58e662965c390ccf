package org.shoplab.engine.shop;

import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Range;

/** Identical machines that share one queue. */
public record Group(String name, int machines, @Nullable Breakdowns breakdowns) {
    public static final Range MACHINES = new Range(1, 1000);

    public Group {
        Names.check("the name", name);
        MACHINES.checkWhole("the number of machines", machines);
    }

    /** How many failures to expect during this much work. */
    public double failuresIn(double work) {
        return breakdowns == null ? 0 : work / breakdowns.mtbf();
    }

    public double repairTime() {
        return breakdowns == null ? 0 : breakdowns.repairTime();
    }
}
