package org.shoplab.engine.comparison;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.shoplab.engine.calendar.Unit;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.statistics.Comparison;
import org.shoplab.engine.statistics.Contrast;

/** One cell of one run. */
public record Side(Results results, int cell) {
    public Experiment experiment() {
        return results.experiment();
    }

    public boolean isRandom() {
        return experiment().isRandom(cell);
    }

    public Comparison by(Measure measure) {
        return results.summary(cell).by(measure);
    }

    public double[] sample(int policy, Measure measure) {
        return results.sample(cell, policy, measure);
    }

    /** Whether times here and there can be subtracted. */
    public static boolean shareAUnit(Shop one, Shop other) {
        return Unit.mayBeTheSame(one.timeUnit(), other.timeUnit());
    }

    /** Whether both vary, and with the same luck. */
    public boolean isPairedWith(Side other) {
        return isRandom()
                && other.isRandom()
                && Pairing.of(other.experiment(), experiment()).isPaired();
    }

    /** How to take a sample of the baseline from one of this side. */
    BiFunction<double[], double[], Contrast> against(Side baseline) {
        boolean varies = isRandom();
        boolean baselineVaries = baseline.isRandom();
        if (varies && baselineVaries) {
            return isPairedWith(baseline) ? Contrast::paired : Contrast::unpaired;
        }
        if (varies) {
            return (own, fixed) -> Contrast.paired(own, repeated(fixed[0], own.length));
        }
        return baselineVaries
                ? (fixed, other) -> Contrast.paired(repeated(fixed[0], other.length), other)
                : (own, other) -> Contrast.exact(own[0], other[0]);
    }

    private static double[] repeated(double value, int times) {
        double[] values = new double[times];
        Arrays.fill(values, value);
        return values;
    }
}
