package org.shoplab.engine.uncertainty;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/** Turns a standard normal score into the value at the same quantile of another distribution. */
@FunctionalInterface
interface Quantile {
    double at(double score);

    static Quantile constant(double value) {
        return score -> value;
    }

    static Quantile lognormal(double mean, double variance) {
        if (variance == 0 || mean * mean == 0) {
            return constant(mean);
        }
        double logVariance = FastMath.log1p(Math.min(variance / (mean * mean), Double.MAX_VALUE));
        double logSd = Math.sqrt(logVariance);
        double logMean = FastMath.log(mean) - logVariance / 2;
        return score -> FastMath.exp(logMean + logSd * score);
    }

    static Quantile bimodal(Moments moments) {
        double variance = moments.variance();
        double ownDrop = Math.min(moments.ownSd(), moments.nominal());
        double drop = moments.failures() * moments.repairTime() + ownDrop;
        if (variance == 0 || drop == 0) {
            return constant(moments.mean());
        }
        double usual = moments.nominal() - ownDrop;
        double disrupted = moments.mean() + variance / drop;
        double threshold = -StandardNormal.quantile(drop * drop / (drop * drop + variance));
        return score -> score > threshold ? disrupted : usual;
    }

    /** A Poisson count, looked up in the scores at which it steps up. */
    static Quantile poisson(double mean) {
        if (mean == 0) {
            return constant(0);
        }
        double[] steps = new double[(int) (mean + 10 * Math.sqrt(mean)) + 20];
        for (int count = 0; count < steps.length; count++) {
            // Whichever tail is smaller keeps its digits.
            steps[count] = count < mean
                    ? StandardNormal.quantile(Gamma.regularizedGammaQ(count + 1.0, mean))
                    : -StandardNormal.quantile(Gamma.regularizedGammaP(count + 1.0, mean));
        }
        return score -> {
            int count = 0;
            while (count < steps.length && score > steps[count]) {
                count++;
            }
            return count;
        };
    }
}
