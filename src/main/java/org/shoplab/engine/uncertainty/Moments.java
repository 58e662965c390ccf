package org.shoplab.engine.uncertainty;

import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Operation;

/**
 * What makes one operation's duration vary, and the mean and variance that follow.
 *
 * @param ownSd the standard deviation without failures
 * @param failures the expected number of failures during the operation
 */
public record Moments(double nominal, double ownSd, double failures, double repairTime) {
    public static Moments of(Layout layout, int index, Conditions conditions) {
        Operation operation = layout.operation(index);
        Group group = layout.group(layout.groupOf(index));
        Double sd = operation.sd();
        double speed = conditions.speed(group);
        double time = operation.time() / speed;
        return new Moments(
                time,
                sd != null ? sd / speed : conditions.cv() * time,
                group.failuresIn(time) / conditions.mtbfFactor(),
                group.repairTime() * conditions.repairFactor());
    }

    public double mean() {
        return nominal + failures * repairTime;
    }

    public double variance() {
        return ownSd * ownSd + failures * repairTime * repairTime;
    }

    public double sd() {
        return Math.sqrt(variance());
    }
}
