package org.shoplab.engine.uncertainty;

import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Option;

/**
 * What makes one operation's duration vary, and the mean and variance that follow.
 *
 * @param ownSd the standard deviation without failures
 * @param failures the expected number of failures during the operation
 */
public record Moments(double nominal, double ownSd, double failures, double repairTime) {
    public static Moments of(Layout layout, int option, Conditions conditions) {
        Option stated = layout.option(option);
        Group group = layout.group(layout.groupOf(option));
        Double sd = stated.sd();
        double speed = conditions.speed(group);
        double time = stated.time() / speed;
        return new Moments(
                time,
                sd != null ? sd / speed : conditions.cv() * time,
                group.failuresIn(time) / conditions.mtbfFactor(),
                group.repairTime() * conditions.repairFactor());
    }

    /** The share of any mean on the group that is repairs. */
    public static double repairShare(Group group, Conditions conditions) {
        double repairs = group.failuresIn(1) / conditions.mtbfFactor() * group.repairTime() * conditions.repairFactor();
        return repairs / (1 + repairs);
    }

    /** Of the factor on any set-up, which has no sd of its own and meets no failures. */
    static Moments ofSetupFactor(Conditions conditions) {
        return new Moments(1, conditions.cv(), 0, 0);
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
