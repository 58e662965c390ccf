package org.shoplab.engine.plan;

import static org.shoplab.engine.shop.Layout.NONE;

import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * The unfinished operations under a plan, each following its job predecessor and its machine predecessor, with the
 * times that they would have if every duration were its mean. One instance is loaded again and again.
 */
public final class Network {
    private final ShopModel model;
    private final Layout layout;
    private final int[] order;
    private final int[] jobPredecessor;
    private final int[] machinePredecessor;
    private final int[] inputsLeft;
    private final double[] mean;
    private final double[] start;
    private final double[] jobStart;
    private final boolean[] jobFinished;
    private int size;

    public Network(ShopModel model) {
        this.model = model;
        layout = model.layout();
        order = new int[layout.operationCount()];
        jobPredecessor = new int[order.length];
        machinePredecessor = new int[order.length];
        inputsLeft = new int[order.length];
        mean = new double[order.length];
        start = new double[order.length];
        jobStart = new double[layout.jobCount()];
        jobFinished = new boolean[layout.jobCount()];
    }

    /** The network before anything has started. It refuses a plan with a cycle. */
    static Network atStart(ShopModel model, Plan plan) {
        Network network = new Network(model);
        if (!network.load(plan, new Floor(model))) {
            throw new InputException("the plan has a cycle: %s can never start. Keep each job's operations in order."
                    .formatted(model.layout().operationName(network.operationOnCycle())));
        }
        return network;
    }

    /** Takes the first so many operations of a plan at time 0, each after its predecessors. Only their jobs can be asked about. */
    void loadBeginning(int[] operations, int count, int[] machinePredecessors) {
        size = count;
        for (int position = 0; position < count; position++) {
            int operation = operations[position];
            int job = layout.jobOf(operation);
            int before = machinePredecessors[operation];
            order[position] = operation;
            jobStart[job] = model.release(job);
            jobPredecessor[operation] = operation == layout.firstOperation(job) ? NONE : operation - 1;
            machinePredecessor[operation] = before;
            mean[operation] = model.mean(operation);
            start[operation] = Math.max(ready(operation), before == NONE ? 0 : end(before));
        }
    }

    /** Returns false if the plan has a cycle, and the network is then of no use until it is loaded again. */
    public boolean load(Plan plan, Floor floor) {
        int unfinished = linkJobs(floor);
        linkMachines(plan, floor);
        size = 0;
        for (int job = 0; job < jobStart.length; job++) {
            if (!jobFinished[job] && inputsLeft[floor.currentOperation(job)] == 0) {
                order[size++] = floor.currentOperation(job);
            }
        }
        for (int position = 0; position < size; position++) {
            int operation = order[position];
            double end = end(operation);
            if (operation < layout.lastOperation(layout.jobOf(operation))) {
                reach(operation + 1, end);
            }
            int follower = plan.after(operation);
            if (follower != NONE) {
                reach(follower, end);
            }
        }
        return size == unfinished;
    }

    private int linkJobs(Floor floor) {
        int unfinished = 0;
        for (int job = 0; job < jobStart.length; job++) {
            int first = floor.currentOperation(job);
            int last = layout.lastOperation(job);
            jobFinished[job] = first > last;
            jobStart[job] = Math.max(floor.now(), model.release(job));
            for (int operation = first; operation <= last; operation++) {
                jobPredecessor[operation] = operation == first ? NONE : operation - 1;
                inputsLeft[operation] = operation == first ? 0 : 1;
                mean[operation] = model.mean(operation);
                start[operation] = jobStart[job];
                unfinished++;
            }
        }
        return unfinished;
    }

    private void linkMachines(Plan plan, Floor floor) {
        for (int machine = 0; machine < layout.machineCount(); machine++) {
            int previous = floor.running(machine);
            if (previous != NONE) {
                machinePredecessor[previous] = NONE;
                mean[previous] = Math.max(0, model.mean(previous) - floor.elapsed(machine));
            }
            for (int operation = plan.nextOn(machine, floor); operation != NONE; operation = plan.after(operation)) {
                machinePredecessor[operation] = previous;
                inputsLeft[operation] += previous == NONE ? 0 : 1;
                previous = operation;
            }
        }
    }

    private void reach(int operation, double time) {
        if (time > start[operation]) {
            start[operation] = time;
        }
        if (--inputsLeft[operation] == 0) {
            order[size++] = operation;
        }
    }

    /** When its job lets the operation start. */
    public double ready(int operation) {
        return jobPredecessor[operation] == NONE ? jobStart[layout.jobOf(operation)] : end(operation - 1);
    }

    public double start(int operation) {
        return start[operation];
    }

    public double end(int operation) {
        return start[operation] + mean[operation];
    }

    /** The job's tardiness when every duration is its mean: Jensen's lower bound. A finished job counts 0. */
    public double bestCase(int job) {
        return jobFinished[job] ? 0 : Ties.tardiness(end(layout.lastOperation(job)), model.due(job));
    }

    /** The weighted sum over the unfinished jobs. */
    public double bestCase() {
        double total = 0;
        for (int job = 0; job < jobStart.length; job++) {
            total += model.weight(job) * bestCase(job);
        }
        return total;
    }

    /** After a load that failed, an operation that waits for itself. */
    private int operationOnCycle() {
        int operation = 0;
        while (inputsLeft[operation] == 0) {
            operation++;
        }
        // Each stuck operation has a stuck predecessor, so walking back this far must end on the cycle.
        for (int step = 0; step < order.length; step++) {
            int inJob = jobPredecessor[operation];
            operation = inJob != NONE && inputsLeft[inJob] > 0 ? inJob : machinePredecessor[operation];
        }
        return operation;
    }

    ShopModel model() {
        return model;
    }

    int size() {
        return size;
    }

    /** The unfinished operations, each after its predecessors. */
    int inOrder(int position) {
        return order[position];
    }

    boolean isFinished(int job) {
        return jobFinished[job];
    }

    int jobPredecessor(int operation) {
        return jobPredecessor[operation];
    }

    int machinePredecessor(int operation) {
        return machinePredecessor[operation];
    }

    /** What is left of the mean, for a running operation. */
    double mean(int operation) {
        return mean[operation];
    }
}
