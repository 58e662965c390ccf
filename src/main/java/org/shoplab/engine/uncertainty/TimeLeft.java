package org.shoplab.engine.uncertainty;

/** The time that a running operation still needs, given that it has not ended yet. */
public final class TimeLeft {
    private final Quantile work;
    private final double repairTime;
    private final double elapsed;
    private final double whenOverrun;

    /** For each number of failures, its chance, and the chance that the operation then lasts past now. */
    private final double[] chanceOfCount;

    private final double[] chanceToLast;
    private final double total;

    TimeLeft(Quantile work, FailureCount failures, Moments moments, double elapsed) {
        this.work = work;
        this.elapsed = elapsed;
        repairTime = moments.repairTime();
        whenOverrun = Math.max(moments.sd(), moments.mean() / 10);
        chanceOfCount = new double[failures.most() + 1];
        chanceToLast = new double[chanceOfCount.length];
        double sum = 0;
        for (int count = 0; count < chanceOfCount.length; count++) {
            chanceOfCount[count] = failures.chanceOf(count);
            chanceToLast[count] = elapsed == 0 ? 1 : work.chanceAbove(elapsed - count * repairTime);
            sum += chanceOfCount[count] * chanceToLast[count];
        }
        total = sum;
    }

    /** Turns a uniform number from (0, 1) into a draw. */
    public double at(double uniform) {
        double rest = uniform * total;
        for (int count = 0; count < chanceOfCount.length && rest > 0; count++) {
            double chance = chanceOfCount[count] * chanceToLast[count];
            if (rest <= chance) {
                double duration = work.at(-StandardNormal.quantile(rest / chanceOfCount[count]));
                return Math.max(0, duration + count * repairTime - elapsed);
            }
            rest -= chance;
        }
        // Recorded durations can outlast all that the distribution allows.
        return whenOverrun;
    }
}
