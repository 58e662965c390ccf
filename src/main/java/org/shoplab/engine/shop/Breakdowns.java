package org.shoplab.engine.shop;

import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Range;

/**
 * How a group's machines fail.
 *
 * @param mtbf the mean amount of work between two failures
 */
public record Breakdowns(double mtbf, double repairTime) {
    public Breakdowns {
        Range.POSITIVE.check("the mtbf", mtbf);
        repairTime = Range.NOT_NEGATIVE.check("the repairTime", repairTime);
    }

    /** Absent for a group that never fails. Either figure alone is a slip that would silently give a plant with no failures. */
    public static @Nullable Breakdowns of(@Nullable Double mtbf, @Nullable Double repairTime) {
        if (mtbf != null && repairTime != null) {
            return new Breakdowns(mtbf, repairTime);
        }
        if (mtbf != null || (repairTime != null && repairTime != 0)) {
            throw new InputException("the %s is missing. Enter both the mtbf and the repair time, or neither."
                    .formatted(mtbf == null ? "mtbf" : "repair time"));
        }
        return null;
    }
}
