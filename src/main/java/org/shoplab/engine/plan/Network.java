package org.shoplab.engine.plan;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * The unfinished operations under a plan, each following its job predecessor and its machine predecessor, with the
 * times that they would have if every duration were its mean. One instance is loaded again and again.
 *
 * <p>With a horizon it holds only so many of them, taken in rounds from those that are running or could start. A job
 * that it cuts short is due earlier, by the time that its other operations should need.
 */
public final class Network {
    public static final int NO_HORIZON = Integer.MAX_VALUE;

    private final ShopModel model;
    private final Layout layout;

    /** The operations, each after its predecessors, with room for one that may not be taken. */
    private final int[] order;

    // By operation.
    private final int[] machinePredecessor;
    private final double[] mean;
    private final double[] ready;
    private final double[] start;

    // By job: its first operation here, the one after its last, and where it must stop.
    private final int[] jobFirst;
    private final int[] jobNext;
    private final int[] jobLimit;
    private final double[] jobFree;

    // By machine: its last operation here, and the one after that.
    private final int[] machineLast;
    private final int[] machineNext;
    private final double[] machineFree;

    private int size;

    public Network(ShopModel model) {
        this.model = model;
        layout = model.layout();
        order = new int[layout.operationCount() + 1];
        machinePredecessor = new int[layout.operationCount()];
        mean = new double[machinePredecessor.length];
        ready = new double[mean.length];
        start = new double[mean.length];
        jobFirst = new int[layout.jobCount()];
        jobNext = new int[jobFirst.length];
        jobLimit = new int[jobFirst.length];
        jobFree = new double[jobFirst.length];
        machineLast = new int[layout.machineCount()];
        machineNext = new int[machineLast.length];
        machineFree = new double[machineLast.length];
    }

    /** The network before anything has started. It refuses a plan with a cycle. */
    static Network atStart(ShopModel model, Plan plan) {
        Network network = new Network(model);
        network.load(plan, new Floor(model), NO_HORIZON);
        if (network.size < model.layout().operationCount()) {
            throw new InputException("the plan has a cycle: %s can never start. Keep each job's operations in order."
                    .formatted(model.layout().operationName(network.operationOnCycle(plan))));
        }
        return network;
    }

    /** Takes the first so many operations of a plan at time 0, each after its predecessors. */
    void loadBeginning(int[] operations, int count, int[] machinePredecessors) {
        for (int job = 0; job < jobFirst.length; job++) {
            beginJob(job, layout.firstOperation(job), 0);
        }
        size = count;
        for (int position = 0; position < count; position++) {
            int operation = operations[position];
            int before = machinePredecessors[operation];
            order[position] = operation;
            time(operation, model.mean(operation), before, before == NONE ? 0 : end(before));
        }
    }

    /** Takes at most so many operations of a plan that has no cycle. */
    public void load(Plan plan, Floor floor, int horizon) {
        for (int job = 0; job < jobLimit.length; job++) {
            jobLimit[job] = layout.lastOperation(job) + 1;
        }
        walk(plan, floor, horizon);
    }

    /**
     * Takes the same operations as the other network, under a plan that has only rearranged those. Returns false if that
     * plan has a cycle, and the network is then of no use until it is loaded again.
     */
    public boolean loadLike(Network other, Plan plan, Floor floor) {
        System.arraycopy(other.jobNext, 0, jobLimit, 0, jobLimit.length);
        walk(plan, floor, NO_HORIZON);
        return size == other.size;
    }

    /** An operation joins the order once it is next both in its job and on its machine. */
    private void walk(Plan plan, Floor floor, int horizon) {
        int found = begin(plan, floor);
        int position = 0;
        for (; position < found && position < horizon; position++) {
            int operation = order[position];
            int machine = plan.machineOf(operation);
            double left = model.mean(operation) - (floor.running(machine) == operation ? floor.elapsed(machine) : 0);
            int follower = plan.after(operation);
            machineFree[machine] = time(operation, left > 0 ? left : 0, machineLast[machine], machineFree[machine]);
            machineLast[machine] = operation;
            machineNext[machine] = follower;
            if (operation + 1 < jobLimit[layout.jobOf(operation)]) {
                order[found] = operation + 1;
                found += machineNext[plan.machineOf(operation + 1)] == operation + 1 ? 1 : 0;
            }
            if (follower != NONE && (follower != operation + 1 || layout.jobOf(follower) != layout.jobOf(operation))) {
                order[found] = follower;
                found += isNextInItsJob(follower) ? 1 : 0;
            }
        }
        size = position;
    }

    /** Lists the operations that wait for no other, and returns how many they are. */
    private int begin(Plan plan, Floor floor) {
        for (int job = 0; job < jobFirst.length; job++) {
            beginJob(job, floor.currentOperation(job), floor.now());
        }
        int found = 0;
        for (int machine = 0; machine < machineNext.length; machine++) {
            int first = plan.at(machine, floor.startCount(machine) - (floor.isIdle(machine) ? 0 : 1));
            machineLast[machine] = NONE;
            machineNext[machine] = first;
            machineFree[machine] = 0;
            if (first != NONE) {
                order[found] = first;
                found += isNextInItsJob(first) ? 1 : 0;
            }
        }
        return found;
    }

    private void beginJob(int job, int first, double now) {
        jobFirst[job] = first;
        jobNext[job] = first;
        jobFree[job] = model.release(job) > now ? model.release(job) : now;
    }

    private boolean isNextInItsJob(int operation) {
        int job = layout.jobOf(operation);
        return jobNext[job] == operation && operation < jobLimit[job];
    }

    /** Returns the operation's end. */
    private double time(int operation, double duration, int onMachine, double machineReady) {
        int job = layout.jobOf(operation);
        machinePredecessor[operation] = onMachine;
        mean[operation] = duration;
        ready[operation] = jobFree[job];
        start[operation] = Math.max(jobFree[job], machineReady);
        jobNext[job] = operation + 1;
        jobFree[job] = end(operation);
        return jobFree[job];
    }

    /** Whether it holds any operation of the job. */
    public boolean has(int job) {
        return jobNext[job] > jobFirst[job];
    }

    /** Whether an unfinished operation lies within the horizon. */
    public boolean reaches(int operation) {
        return operation < jobNext[layout.jobOf(operation)];
    }

    /** When its job lets the operation start. */
    public double ready(int operation) {
        return ready[operation];
    }

    public double start(int operation) {
        return start[operation];
    }

    public double end(int operation) {
        return start[operation] + mean[operation];
    }

    /** The job's tardiness when every duration is its mean: Jensen's lower bound. A job that is not here counts 0. */
    public double bestCase(int job) {
        return has(job) ? Ties.tardiness(jobFree[job], due(job)) : 0;
    }

    /** The weighted sum over the jobs. */
    public double bestCase() {
        double total = 0;
        for (int job = 0; job < jobFirst.length; job++) {
            total += model.weight(job) * bestCase(job);
        }
        return total;
    }

    /** After a load that fell short, an operation that waits for itself. */
    private int operationOnCycle(Plan plan) {
        int operation =
                Arrays.stream(machineNext).filter(next -> next != NONE).min().orElseThrow();
        // Each machine's next operation waits for its job's next, and that for its machine's: this far on, they repeat.
        for (int step = 0; step < machineNext.length; step++) {
            operation = machineNext[plan.machineOf(jobNext[layout.jobOf(operation)])];
        }
        return operation;
    }

    ShopModel model() {
        return model;
    }

    int size() {
        return size;
    }

    /** The operations, each after its predecessors. */
    int inOrder(int position) {
        return order[position];
    }

    /** The job's last operation here. */
    int lastOperation(int job) {
        return jobNext[job] - 1;
    }

    /** When that operation is due. */
    double due(int job) {
        return model.operationDue(lastOperation(job));
    }

    int jobPredecessor(int operation) {
        return operation == jobFirst[layout.jobOf(operation)] ? NONE : operation - 1;
    }

    int machinePredecessor(int operation) {
        return machinePredecessor[operation];
    }

    /** What is left of the mean, for a running operation. */
    double mean(int operation) {
        return mean[operation];
    }
}
