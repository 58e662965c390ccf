package org.shoplab.engine.comparison;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.shoplab.engine.calendar.Unit;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.JobRisk;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.statistics.Comparison;
import org.shoplab.engine.statistics.Contrast;
import org.shoplab.engine.uncertainty.ShopModel;

/** One cell of one run, in its shop's own working time. */
public sealed class Side permits RemeasuredSide {
    private final Results results;
    private final int cell;

    public Side(Results results, int cell) {
        this.results = results;
        this.cell = cell;
    }

    public Results results() {
        return results;
    }

    public int cell() {
        return cell;
    }

    public Experiment experiment() {
        return results.experiment();
    }

    public boolean isRandom() {
        return experiment().isRandom(cell);
    }

    /** The shop whose calendar, start and unit this side's times are in. */
    public Shop measuredOn() {
        return experiment().shop();
    }

    public Comparison by(Measure measure) {
        return results.summary(cell).by(measure);
    }

    public List<Integer> leaders(Measure measure) {
        return by(measure).leaders(isRandom());
    }

    public double[] sample(int policy, Measure measure) {
        return results.sample(cell, policy, measure);
    }

    /** Each job's tardiness, on average. */
    double[] expectedTardiness(int policy, List<JobRisk> jobs) {
        return jobs.stream().mapToDouble(job -> job.tardiness().mean()).toArray();
    }

    /** Takes the cell's model, and the job's completion in clock time. */
    public double tardiness(ShopModel model, int job, double clockCompletion) {
        return Ties.tardiness(model.clock().shopTime(clockCompletion), model.due(job));
    }

    /** Whether times here and there can be subtracted. */
    public boolean sharesAUnitWith(Side other) {
        return Unit.mayBeTheSame(measuredOn().timeUnit(), other.measuredOn().timeUnit());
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
