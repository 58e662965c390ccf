package org.shoplab.engine.uncertainty;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Shop;

/** A shop under one set of conditions: all that is known before a replication starts, and no drawn duration. */
public final class ShopModel {
    private final Layout layout;
    private final Conditions conditions;
    private final double[] release;
    private final double[] due;
    private final double[] weight;
    private final double[] mean;
    private final double[] sd;
    private final double[] workAfter;

    public ShopModel(Shop shop, Conditions conditions) {
        this.layout = new Layout(conditions.equip(shop));
        this.conditions = conditions;
        release = shop.jobs().stream().mapToDouble(Job::release).toArray();
        due = shop.jobs().stream().mapToDouble(job -> dueDate(job, conditions)).toArray();
        weight = shop.jobs().stream().mapToDouble(Job::weight).toArray();
        mean = new double[layout.operationCount()];
        sd = new double[mean.length];
        workAfter = new double[mean.length];
        for (int operation = mean.length - 1; operation >= 0; operation--) {
            Moments moments = moments(operation);
            mean[operation] = moments.mean();
            sd[operation] = moments.sd();
            if (operation < layout.lastOperation(layout.jobOf(operation))) {
                workAfter[operation] = workAfter[operation + 1] + mean[operation + 1];
            }
        }
    }

    /** Refuses a shop that these conditions do not suit. */
    public static void checkFits(Shop shop, Conditions conditions) {
        checkDueDates(shop, conditions);
        Layout layout = new Layout(conditions.equip(shop));
        IntStream.range(0, layout.operationCount()).forEach(operation -> checkFailures(layout, operation, conditions));
    }

    private static void checkFailures(Layout layout, int operation, Conditions conditions) {
        if (Moments.of(layout, operation, conditions).failures() > Shop.MOST_FAILURES_IN_AN_OPERATION) {
            throw new InputException("these conditions give it over %s. Raise the mtbfFactor, or the speed of %s."
                            .formatted(
                                    Words.count(Shop.MOST_FAILURES_IN_AN_OPERATION, "failure"),
                                    layout.operation(operation).group()))
                    .within(layout.operationName(operation));
        }
    }

    /** Refuses a shop that would lack a due date under these conditions. */
    public static void checkDueDates(Shop shop, Conditions conditions) {
        shop.jobs().forEach(job -> dueDate(job, conditions));
    }

    /** Whether two replications can differ. */
    public static boolean isRandom(Layout layout, Conditions conditions) {
        return conditions.distribution() != Distribution.FIXED
                && IntStream.range(0, layout.operationCount())
                        .anyMatch(operation ->
                                Moments.of(layout, operation, conditions).variance() > 0);
    }

    private static double dueDate(Job job, Conditions conditions) {
        Double factor = conditions.dueFactor();
        if (factor != null) {
            return job.release() + factor * job.work();
        }
        Double due = job.due();
        if (due == null) {
            throw new InputException(
                    "job %s has no due date. Give it one, or set a due factor such as 1.5.".formatted(job.name()));
        }
        return due;
    }

    public Layout layout() {
        return layout;
    }

    public Conditions conditions() {
        return conditions;
    }

    public double firstRelease() {
        return IntStream.range(0, layout().jobCount())
                .mapToDouble(this::release)
                .min()
                .orElseThrow();
    }

    public double release(int job) {
        return release[job];
    }

    public double due(int job) {
        return due[job];
    }

    public double weight(int job) {
        return weight[job];
    }

    public Moments moments(int operation) {
        return Moments.of(layout, operation, conditions);
    }

    public double mean(int operation) {
        return mean[operation];
    }

    public double sd(int operation) {
        return sd[operation];
    }

    /** The sum of the means of the job's later operations. */
    public double workAfter(int operation) {
        return workAfter[operation];
    }

    /** The same, with this operation's mean included. */
    public double workFrom(int operation) {
        return mean[operation] + workAfter[operation];
    }

    /** When the operation should end, if the time from release to due date is shared out in proportion to the means. */
    public double operationDue(int operation) {
        int job = layout.jobOf(operation);
        double shareLeft = workAfter[operation] == 0 ? 0 : workAfter[operation] / workFrom(layout.firstOperation(job));
        return due[job] - (due[job] - release[job]) * shareLeft;
    }

    /** The mean duration of an operation, or 1 if none takes any time: a scale for steps and tolerances. */
    public double typicalTime() {
        double typical = Arrays.stream(mean).sum() / mean.length;
        return typical > 0 ? typical : 1;
    }

    public double typicalWeight() {
        return Arrays.stream(weight).sum() / weight.length;
    }

    public double[] meanDurations() {
        return mean.clone();
    }
}
