package org.shoplab.engine.plan;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.uncertainty.ShopModel;

/** The beginning of a plan, which grows and shrinks by one operation at a time, and what every completion of it must cost. */
final class PartialPlan {
    private final ShopModel model;
    private final Layout layout;
    private final int[] order;
    private final int[] machineOf;
    private final int[] machinePredecessor;
    private final int[] lastOn;
    private final int[] nextOf;

    // For each operation, the longest path to its end: the sums of the means and of the standard deviations.
    private final double[] end;
    private final double[] spread;

    // For each group, the least of both sums among its machines.
    private final double[] groupFree;
    private final double[] groupSpread;

    private int size;

    PartialPlan(ShopModel model) {
        this.model = model;
        layout = model.layout();
        order = new int[layout.operationCount()];
        machineOf = new int[order.length];
        machinePredecessor = new int[order.length];
        end = new double[order.length];
        spread = new double[order.length];
        lastOn = new int[layout.machineCount()];
        Arrays.fill(lastOn, NONE);
        nextOf = IntStream.range(0, layout.jobCount())
                .map(layout::firstOperation)
                .toArray();
        groupFree = new double[layout.groupCount()];
        groupSpread = new double[groupFree.length];
    }

    boolean isComplete() {
        return size == order.length;
    }

    /** The job's first operation that has no place yet, or {@link Layout#NONE}. */
    int nextOf(int job) {
        return nextOf[job] > layout.lastOperation(job) ? NONE : nextOf[job];
    }

    int lastOn(int machine) {
        return lastOn[machine];
    }

    double start(int operation, int machine) {
        return Math.max(ready(operation), lastOn[machine] == NONE ? 0 : end[lastOn[machine]]);
    }

    void add(int operation, int machine) {
        int before = lastOn[machine];
        follow(operation, before == NONE ? 0 : end[before], before == NONE ? 0 : spread[before]);
        order[size++] = operation;
        machineOf[operation] = machine;
        machinePredecessor[operation] = before;
        lastOn[machine] = operation;
        nextOf[layout.jobOf(operation)]++;
        noteMachines(layout.groupOf(operation));
    }

    void removeLast() {
        int operation = order[--size];
        lastOn[machineOf[operation]] = machinePredecessor[operation];
        nextOf[layout.jobOf(operation)]--;
        noteMachines(layout.groupOf(operation));
    }

    /**
     * The job's bound along one path, which no completion can undercut: operations that come between two on the path only
     * lengthen it. The whole network would not do, since its worst case can fall when an operation is put into an arc.
     */
    double atLeast(int job, Bound bound) {
        int last = layout.lastOperation(job);
        for (int operation = nextOf[job]; operation <= last; operation++) {
            follow(operation, groupFree[layout.groupOf(operation)], groupSpread[layout.groupOf(operation)]);
        }
        double lateness = end[last] - model.due(job);
        return bound == Bound.BEST_CASE
                ? Math.max(0, lateness)
                : (lateness + Math.sqrt(spread[last] * spread[last] + lateness * lateness)) / 2;
    }

    void loadInto(PlanGraph network) {
        network.loadBeginning(order, size, machinePredecessor);
    }

    Plan toPlan() {
        Plan.Writer writer = new Plan.Writer(layout);
        Arrays.stream(order).forEach(operation -> writer.add(machineOf[operation], operation));
        return writer.plan();
    }

    private double ready(int operation) {
        return layout.step(operation) == 1 ? model.release(layout.jobOf(operation)) : end[operation - 1];
    }

    private void follow(int operation, double machineFree, double machineSpread) {
        double ready = ready(operation);
        double jobSpread = layout.step(operation) == 1 ? 0 : spread[operation - 1];
        end[operation] = Math.max(ready, machineFree) + model.mean(operation);
        spread[operation] = (machineFree > ready ? machineSpread : jobSpread) + model.sd(operation);
    }

    private void noteMachines(int group) {
        groupFree[group] = Double.POSITIVE_INFINITY;
        groupSpread[group] = Double.POSITIVE_INFINITY;
        for (int machine = layout.firstMachine(group); machine <= layout.lastMachine(group); machine++) {
            int last = lastOn[machine];
            groupFree[group] = Math.min(groupFree[group], last == NONE ? 0 : end[last]);
            groupSpread[group] = Math.min(groupSpread[group], last == NONE ? 0 : spread[last]);
        }
    }
}
