package org.shoplab.engine.experiment;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.statistics.Difference;
import org.shoplab.engine.statistics.Interval;

/**
 * How narrow the 95% intervals of the paired differences must be for a run to stop.
 *
 * @param margin half an interval's width, in the measure's unit or in percent of the larger of the two means
 */
public record Precision(double margin, boolean isPercent) {
    /** For a scenario that names a precision but no number of replications. */
    public static final int USUAL_CAP = 10_000;

    /** Fewer would too often miss the rare outcomes that make an interval wide. */
    static final int FIRST_ROUND = 100;

    private static final double LEAST_GROWTH = 1.25;
    private static final double MOST_GROWTH = 4;

    /** Aims a little past the estimate, which would itself fall short half of the time. */
    private static final double RESERVE = 1.1;

    public Precision {
        Range.POSITIVE.check("the precision", margin);
    }

    /** Reads "5" or "2%". */
    public static Precision parse(String text) {
        String number =
                text.strip().replaceFirst("^±", "").replaceFirst("%$", "").strip();
        if (!Numbers.isNumber(number)) {
            throw new InputException("the precision is %s. Enter a number such as 5, or a percentage such as 2%%."
                    .formatted(Words.quoted(text)));
        }
        return new Precision(Double.parseDouble(number), text.strip().endsWith("%"));
    }

    public String text() {
        return Numbers.plain(margin) + (isPercent ? "%" : "");
    }

    /**
     * How many times too wide the widest interval is; at most 1 when all are narrow enough. The differences are those
     * between a cell's policies, and for each policy those along each swept condition from its first value.
     */
    public double excess(Results results) {
        Experiment experiment = results.experiment();
        List<Axis> axes = experiment.scenario().conditions().axes();
        double excess = 0;
        for (int cell = 0; cell < experiment.cells().size(); cell++) {
            List<double[]> samples = results.samples(cell, experiment.measure());
            excess = Math.max(excess, excessAmong(samples, axes.isEmpty()));
            for (Axis axis : axes) {
                if (axis.positionOf(cell) > 0) {
                    List<double[]> first = results.samples(axis.move(cell, 0), experiment.measure());
                    for (int policy = 0; policy < samples.size(); policy++) {
                        excess = Math.max(excess, excess(samples.get(policy), first.get(policy)));
                    }
                }
            }
        }
        return excess;
    }

    private double excessAmong(List<double[]> samples, boolean isOnlyCell) {
        if (samples.size() == 1 && isOnlyCell) {
            // With nothing to compare it to, the mean itself is the answer.
            return excess(samples.get(0), new double[samples.get(0).length]);
        }
        double excess = 0;
        for (int one = 0; one < samples.size(); one++) {
            double[] sample = samples.get(one);
            for (int other = 0; other < one; other++) {
                excess = Math.max(excess, excess(sample, samples.get(other)));
            }
        }
        return excess;
    }

    private double excess(double[] one, double[] other) {
        Interval interval = Difference.of(one, other).interval();
        if (interval == null) {
            return Double.POSITIVE_INFINITY;
        }
        double wanted = isPercent ? margin / 100 * Math.max(StatUtils.mean(one), StatUtils.mean(other)) : margin;
        return interval.margin() == 0 ? 0 : interval.margin() / wanted;
    }

    /** The replications that should be enough, since an interval narrows with the root of their number. */
    static long replicationsFor(double excess, int soFar) {
        double growth = Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, RESERVE * excess * excess));
        return (long) Math.ceil(growth * soFar);
    }
}
