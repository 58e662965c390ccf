package org.shoplab.engine.shop;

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
}
