package org.shoplab.engine.uncertainty;

/** A duration, as the value at the same quantile as a standard normal score. */
sealed interface Quantile permits Lognormal, TwoPoints {
    double at(double score);

    double chanceAbove(double value);

    static Quantile constant(double value) {
        return TwoPoints.of(value, value, 0);
    }

    static Quantile lognormal(double mean, double variance) {
        return variance == 0 || mean * mean == 0 ? constant(mean) : Lognormal.withMoments(mean, variance);
    }

    static Quantile bimodal(Moments moments) {
        double variance = moments.variance();
        double ownDrop = Math.min(moments.ownSd(), moments.nominal());
        double drop = moments.failures() * moments.repairTime() + ownDrop;
        if (variance == 0 || drop == 0) {
            return constant(moments.mean());
        }
        return TwoPoints.of(
                moments.nominal() - ownDrop, moments.mean() + variance / drop, drop * drop / (drop * drop + variance));
    }
}
