package org.shoplab.engine.uncertainty;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.factory.ShopClock;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Shop;

/**
 * A shop under one set of conditions: all that is known before a replication starts, and no drawn duration. Times are
 * in shop time unless their names say otherwise.
 */
public final class ShopModel {
    private static final double SAME_MEAN = 1e-9;

    private final CompiledShop compiled;
    private final Layout layout;
    private final Conditions conditions;
    private final double cv;
    private final DueDates dueDates;
    private final double[] release;
    private final double[] weight;

    // By option, for the share that is left at time 0.
    private final double[] mean;
    private final double[] sd;

    private final Urgency urgency;

    public ShopModel(Shop shop, Conditions conditions) {
        this.conditions = conditions;
        cv = conditions.cv();
        compiled = new CompiledShop(conditions.equip(shop));
        layout = compiled.layout();
        dueDates = new DueDates(compiled, conditions);
        release = shop.jobs().stream().mapToDouble(Job::release).toArray();
        weight = shop.jobs().stream().mapToDouble(Job::weight).toArray();
        mean = new double[layout.optionCount()];
        sd = new double[mean.length];
        for (int option = 0; option < mean.length; option++) {
            Moments moments = moments(option);
            mean[option] = moments.mean() * shareLeft(option);
            sd[option] = moments.sd() * shareLeft(option);
        }
        urgency = new Urgency(compiled, dueDates, mean);
    }

    /** Refuses a shop that these conditions do not suit. */
    public static void checkFits(Shop shop, Conditions conditions) {
        checkDueDates(shop, conditions);
        Layout layout = new CompiledShop(conditions.equip(shop)).layout();
        IntStream.range(0, layout.optionCount()).forEach(option -> checkFailures(layout, option, conditions));
    }

    private static void checkFailures(Layout layout, int option, Conditions conditions) {
        if (Moments.of(layout, option, conditions).failures() > Shop.MOST_FAILURES_IN_AN_OPERATION) {
            throw new InputException("these conditions give it over %s. Raise the mtbfFactor, or the speed of %s."
                            .formatted(
                                    Words.count(Shop.MOST_FAILURES_IN_AN_OPERATION, "failure"),
                                    layout.option(option).group()))
                    .within(layout.operationName(layout.operationOf(option)));
        }
    }

    /** Refuses a shop that would lack a due date under these conditions. */
    public static void checkDueDates(Shop shop, Conditions conditions) {
        DueDates.check(shop, conditions);
    }

    /** Whether two replications can differ. */
    public static boolean isRandom(Layout layout, Conditions conditions) {
        return conditions.distribution() != Distribution.FIXED && varies(layout, conditions);
    }

    static boolean varies(Layout layout, Conditions conditions) {
        return IntStream.range(0, layout.optionCount())
                        .anyMatch(option -> !layout.isDone(layout.operationOf(option))
                                && Moments.of(layout, option, conditions).variance() > 0)
                || (conditions.cv() > 0 && layout.shop().hasSetups());
    }

    public CompiledShop compiled() {
        return compiled;
    }

    public Layout layout() {
        return layout;
    }

    public ShopClock clock() {
        return compiled.clock();
    }

    public Conditions conditions() {
        return conditions;
    }

    public Urgency urgency() {
        return urgency;
    }

    public double firstRelease() {
        return Arrays.stream(release).min().orElseThrow();
    }

    public double release(int job) {
        return release[job];
    }

    /** Whether the job counts in more than the makespan. An undated part does not, nor does a job that is all done. */
    public boolean isMeasured(int job) {
        return due(job) < Double.POSITIVE_INFINITY;
    }

    /** The job's own, and infinite for one that is not measured. */
    public double due(int job) {
        return dueDates.inShopTime(job);
    }

    public double clockDue(int job) {
        return dueDates.inClockTime(job);
    }

    /** The job's own. */
    public double weight(int job) {
        return weight[job];
    }

    /** Of the whole operation on that option's group, however much of it is done. */
    public Moments moments(int option) {
        return Moments.of(layout, option, conditions);
    }

    public double shareLeft(int option) {
        return 1 - layout.operation(layout.operationOf(option)).progress();
    }

    /** Of the run that is left at time 0, in hours of work and without a set-up. */
    public double mean(int option) {
        return mean[option];
    }

    public double sd(int option) {
        return sd[option];
    }

    public double setupSd(double nominalSetup) {
        return cv * nominalSetup;
    }

    /** Of two members of a load, the one whose run the load takes: that of the longer mean, or else the first in the file. */
    public int longerOf(int option, int other) {
        double lead = mean[option] - mean[other];
        boolean isFirst = layout.operationOf(option) < layout.operationOf(other);
        return lead > SAME_MEAN || (lead >= -SAME_MEAN && isFirst) ? option : other;
    }

    /** The mean duration of an operation, or 1 if none takes any time: a scale for steps and tolerances. */
    public double typicalTime() {
        double typical = Arrays.stream(mean).sum() / mean.length;
        return typical > 0 ? typical : 1;
    }

    public double typicalWeight() {
        return Arrays.stream(weight).sum() / weight.length;
    }

    /** A replication's durations are the run of each option and then, in a shop with set-ups, a factor on each operation's. */
    public int durationCount() {
        return mean.length + (compiled.setups().exist() ? layout.operationCount() : 0);
    }

    /** Where the factor on the operation's set-up stands among the durations. */
    public int setupFactorIndex(int operation) {
        return mean.length + operation;
    }

    public double[] meanDurations() {
        return withNominalSetups(mean);
    }

    /** The durations that follow from an actual time for the whole of each operation on its main group. */
    public double[] durationsFrom(double[] times) {
        double[] runs = new double[mean.length];
        for (int option = 0; option < runs.length; option++) {
            int operation = layout.operationOf(option);
            double main = layout.option(operation).time();
            double nominal = layout.option(option).time();
            double whole =
                    option == operation ? times[operation] : main == 0 ? nominal : times[operation] * nominal / main;
            runs[option] = whole * shareLeft(option);
        }
        return withNominalSetups(runs);
    }

    private double[] withNominalSetups(double[] runs) {
        double[] durations = Arrays.copyOf(runs, durationCount());
        Arrays.fill(durations, runs.length, durations.length, 1);
        return durations;
    }
}
