package org.shoplab.engine.uncertainty;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/** A lognormal duration, by the mean and the standard deviation of its logarithm. */
record Lognormal(double logMean, double logSd) implements Quantile {
    static Lognormal withMoments(double mean, double variance) {
        double logVariance = FastMath.log1p(Math.min(variance / (mean * mean), Double.MAX_VALUE));
        return new Lognormal(FastMath.log(mean) - logVariance / 2, Math.sqrt(logVariance));
    }

    @Override
    public double at(double score) {
        return FastMath.exp(logMean + logSd * score);
    }

    @Override
    public double chanceAbove(double value) {
        return value <= 0 ? 1 : Erf.erfc((FastMath.log(value) - logMean) / (logSd * Math.sqrt(2))) / 2;
    }
}
