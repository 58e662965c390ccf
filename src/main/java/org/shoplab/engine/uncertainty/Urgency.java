package org.shoplab.engine.uncertainty;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.function.IntToDoubleFunction;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.shop.Layout;

/**
 * What policies go by when they ask how pressing an operation is, in shop time. A part follows whichever leaves it less
 * room, its own due date or an assembly that it goes into, and has the greatest weight among them.
 */
public final class Urgency {
    private final Layout layout;

    // By job.
    private final double[] due;
    private final double[] earliestDue;
    private final double[] weight;
    private final int[] user;
    private final int[] stepsBeyond;
    private final double[] totalWork;
    private final double[] allowance;

    // By operation.
    private final double[] workAfter;
    private final double[] passiveAfter;

    Urgency(CompiledShop compiled, DueDates dueDates, double[] means) {
        layout = compiled.layout();
        due = new double[layout.jobCount()];
        earliestDue = new double[due.length];
        weight = new double[due.length];
        user = new int[due.length];
        stepsBeyond = new int[due.length];
        totalWork = new double[due.length];
        allowance = new double[due.length];
        workAfter = new double[layout.operationCount()];
        passiveAfter = new double[workAfter.length];
        IntToDoubleFunction length = operation ->
                (compiled.setups().typical(operation) + means[operation]) * compiled.pace(layout.groupOf(operation));
        int[] order = layout.assemblies().partsFirst();
        for (int position = order.length - 1; position >= 0; position--) {
            int job = order[position];
            inherit(job, dueDates.inShopTime(job), length);
            for (int operation = layout.lastOperation(job); operation >= layout.firstUndone(job); operation--) {
                int next = next(operation);
                double wait = compiled.waitAfter(operation) * compiled.hours().waitPace(layout.groupOf(operation));
                workAfter[operation] = wait;
                passiveAfter[operation] = wait;
                if (next != NONE) {
                    workAfter[operation] += workAfter[next] + length.applyAsDouble(next);
                    passiveAfter[operation] += passiveAfter[next]
                            + (compiled.isOutside(layout.groupOf(next)) ? length.applyAsDouble(next) : 0);
                }
                totalWork[job] = length.applyAsDouble(operation) + workAfter[operation];
            }
            allowance[job] = due[job] - layout.job(job).release();
        }
    }

    private void inherit(int job, double ownDue, IntToDoubleFunction length) {
        due[job] = ownDue;
        earliestDue[job] = ownDue;
        weight[job] = ownDue < Double.POSITIVE_INFINITY || layout.job(job).isDone()
                ? layout.job(job).weight()
                : 0;
        user[job] = NONE;
        double latestEnd = ownDue;
        for (int operation : layout.assemblies().usersOf(job)) {
            int assembly = layout.jobOf(operation);
            earliestDue[job] = Math.min(earliestDue[job], earliestDue[assembly]);
            weight[job] = Math.max(weight[job], weight[assembly]);
            double neededBy = due[assembly] - workAfter[operation] - length.applyAsDouble(operation);
            if (neededBy < latestEnd) {
                latestEnd = neededBy;
                due[job] = due[assembly];
                user[job] = operation;
                stepsBeyond[job] = stepsLeft(operation);
            }
        }
    }

    /** The due date that {@link #workAfter} leads up to. */
    public double due(int job) {
        return due[job];
    }

    /** The earliest among the job's own and those of all jobs that need it, directly or not. */
    public double earliestDue(int job) {
        return earliestDue[job];
    }

    public double weight(int job) {
        return weight[job];
    }

    /** The operation after this one on the way to its due date, which may be an assembly's; or {@link Layout#NONE}. */
    public int next(int operation) {
        int job = layout.jobOf(operation);
        return operation < layout.lastOperation(job) ? operation + 1 : user[job];
    }

    /** This one included. */
    public int stepsLeft(int operation) {
        int job = layout.jobOf(operation);
        return layout.lastOperation(job) - operation + 1 + stepsBeyond[job];
    }

    /** The mean time that later set-ups, runs and waits take, at the pace of their groups' hours. */
    public double workAfter(int operation) {
        return workAfter[operation];
    }

    /** The part of that which has no queue before it: waits and suppliers. */
    public double passiveAfter(int operation) {
        return passiveAfter[operation];
    }

    /** When the operation should end, if the time from release to due date is shared out in proportion to the work. */
    public double operationDue(int operation) {
        int job = layout.jobOf(operation);
        return workAfter[operation] == 0
                ? due[job]
                : due[job] - allowance[job] * (workAfter[operation] / totalWork[job]);
    }
}
