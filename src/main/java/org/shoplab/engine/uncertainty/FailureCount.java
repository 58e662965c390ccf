package org.shoplab.engine.uncertainty;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/** A Poisson count, looked up in the normal scores at which it steps up. */
final class FailureCount {
    private final double mean;
    private final double[] steps;

    FailureCount(double mean) {
        this.mean = mean;
        steps = new double[mean == 0 ? 0 : (int) (mean + 10 * Math.sqrt(mean)) + 20];
        for (int count = 0; count < steps.length; count++) {
            // Whichever tail is smaller keeps its digits.
            steps[count] = count < mean
                    ? StandardNormal.quantile(Gamma.regularizedGammaQ(count + 1.0, mean))
                    : -StandardNormal.quantile(Gamma.regularizedGammaP(count + 1.0, mean));
        }
    }

    int at(double score) {
        int count = 0;
        while (count < steps.length && score > steps[count]) {
            count++;
        }
        return count;
    }

    int most() {
        return steps.length;
    }

    double chanceOf(int count) {
        return mean == 0 ? 1 : FastMath.exp(count * FastMath.log(mean) - mean - Gamma.logGamma(count + 1.0));
    }
}
