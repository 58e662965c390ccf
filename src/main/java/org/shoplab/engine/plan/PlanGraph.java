package org.shoplab.engine.plan;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * The unfinished work under a plan, as nodes that each follow their job and their machine, with the shop times that they
 * would have if every duration were its mean. Both bounds are read from it. One instance is loaded again and again.
 * Here a node is an operation; {@link FactoryGraph} adds what a factory has.
 *
 * <p>With a horizon it holds only so many nodes, taken in rounds from those that are running or could start. A job
 * that it cuts short is due earlier, by the time that its other operations should need.
 */
public sealed class PlanGraph permits FactoryGraph {
    public static final int NO_HORIZON = Integer.MAX_VALUE;

    final ShopModel model;
    final Layout layout;

    /** The nodes, each after its predecessors, with room for one that may not be taken. */
    final int[] order;

    // By node.
    private final int[] machinePredecessor;
    private final double[] mean;
    private final double[] ready;
    private final double[] start;

    // By job: its first operation here, the one after its last, where it must stop, and when its last one here ends.
    final int[] jobFirst;
    final int[] jobNext;
    final int[] jobLimit;
    final double[] jobFree;

    // By machine: its last node here, and the one after that.
    final int[] machineLast;
    final int[] machineNext;
    final double[] machineFree;

    /** The jobs that may have a node here, in file order. A load leaves the others alone, so a horizon bounds its cost. */
    private final int[] jobs;

    private final FinishFeed finishes = new FinishFeed();
    private int jobCount;
    private int size;
    double now;

    /** Whether the jobs stop where another graph's do, and not at their ends. */
    private boolean isLikeAnother = true;

    PlanGraph(ShopModel model) {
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
        jobs = IntStream.range(0, jobFirst.length).toArray();
        jobCount = jobs.length;
        machineLast = new int[layout.machineCount()];
        machineNext = new int[machineLast.length];
        machineFree = new double[machineLast.length];
    }

    public static PlanGraph of(ShopModel model) {
        return model.compiled().isPlain() ? new PlanGraph(model) : new FactoryGraph(model);
    }

    /** The graph at time 0. It refuses a plan with a cycle. */
    public static PlanGraph atStart(ShopModel model, Plan plan) {
        PlanGraph graph = of(model);
        graph.load(plan, new Floor(model), NO_HORIZON);
        for (int job = 0; job < graph.jobNext.length; job++) {
            if (graph.jobNext[job] < graph.jobLimit[job]) {
                throw new InputException(
                        "the plan has a cycle: %s can never start. Keep each job's operations in order%s."
                                .formatted(
                                        graph.layout.operationName(graph.operationOnCycle(plan, graph.jobNext[job])),
                                        model.compiled().isPlain()
                                                ? ""
                                                : ", after the parts that they need, and out of loads that wait for them"));
            }
        }
        return graph;
    }

    /** Takes the first so many operations of a plain shop's plan at time 0, each after its predecessors. */
    void loadBeginning(int[] operations, int count, int[] machinePredecessors) {
        for (int job = 0; job < jobFirst.length; job++) {
            beginJob(job, layout.firstOperation(job));
        }
        size = count;
        for (int position = 0; position < count; position++) {
            int operation = operations[position];
            int before = machinePredecessors[operation];
            order[position] = operation;
            time(operation, model.mean(operation), before, before == NONE ? 0 : end(before));
        }
    }

    /** Takes at most so many nodes of a plan that has no cycle. */
    public void load(Plan plan, Floor floor, int horizon) {
        if (isLikeAnother) {
            Arrays.setAll(jobLimit, job -> layout.lastOperation(job) + 1);
            isLikeAnother = false;
        }
        beginJobs(floor);
        walk(plan, floor, horizon);
        if (horizon < jobs.length) {
            listJobsOfNodes(plan);
        } else if (jobCount < jobs.length) {
            Arrays.setAll(jobs, job -> job);
            jobCount = jobs.length;
        }
    }

    private void listJobsOfNodes(Plan plan) {
        jobCount = 0;
        for (int position = 0; position < size; position++) {
            for (int member = order[position]; member != NONE; member = plan.nextInLoad(member)) {
                if (member == jobFirst[layout.jobOf(member)]) {
                    jobs[jobCount++] = layout.jobOf(member);
                }
            }
        }
        Arrays.sort(jobs, 0, jobCount);
    }

    /**
     * Takes the same nodes as the other graph, under a plan that has only rearranged those. Returns false if that plan has
     * a cycle, and the graph is then of no use until it is loaded again.
     */
    public boolean loadLike(PlanGraph other, Plan plan, Floor floor) {
        if (!isLikeAnother) {
            Arrays.fill(jobLimit, 0);
            isLikeAnother = true;
        }
        beginJobs(floor);
        if (jobCount < jobs.length || other.jobCount < jobs.length) {
            for (int position = 0; position < jobCount; position++) {
                jobLimit[jobs[position]] = 0;
            }
            jobCount = other.jobCount;
            for (int position = 0; position < jobCount; position++) {
                jobs[position] = other.jobs[position];
                jobLimit[jobs[position]] = other.jobNext[jobs[position]];
            }
        } else {
            System.arraycopy(other.jobNext, 0, jobLimit, 0, jobLimit.length);
        }
        walk(plan, floor, NO_HORIZON);
        return size == other.size;
    }

    /** A node joins the order once it is next both in its job and on its machine. */
    private void walk(Plan plan, Floor floor, int horizon) {
        now = floor.now();
        beginMachines(plan, floor);
        int found = listFirst(plan, floor);
        int position = 0;
        for (; position < found && position < horizon; position++) {
            int node = order[position];
            int machine = plan.machineOf(node);
            machineFree[machine] =
                    time(node, lengthLeft(node, machine, floor), machineLast[machine], machineFree[machine]);
            machineLast[machine] = node;
            machineNext[machine] = plan.after(node);
            found = listAfter(node, plan, found);
        }
        size = position;
    }

    /** Only the jobs of the last load, and those that have moved on since, are out of date. */
    private void beginJobs(Floor floor) {
        if (jobCount < jobs.length && finishes.catchUp(floor, job -> beginJob(job, floor.currentOperation(job)))) {
            for (int position = 0; position < jobCount; position++) {
                beginJob(jobs[position], floor.currentOperation(jobs[position]));
            }
        } else {
            for (int job = 0; job < jobs.length; job++) {
                beginJob(job, floor.currentOperation(job));
            }
        }
    }

    private void beginMachines(Plan plan, Floor floor) {
        for (int machine = 0; machine < machineNext.length; machine++) {
            int running = floor.machines().running(machine);
            machineLast[machine] = NONE;
            machineNext[machine] = running == NONE ? plan.nextOn(machine, floor) : running;
            machineFree[machine] = 0;
        }
    }

    void beginJob(int job, int first) {
        jobFirst[job] = first;
        jobNext[job] = first;
        jobFree[job] = model.release(job);
    }

    /** Lists the nodes that wait for no other, and returns how many they are. */
    int listFirst(Plan plan, Floor floor) {
        int found = 0;
        for (int first : machineNext) {
            if (first != NONE) {
                order[found] = first;
                found += isNextInItsJob(first) ? 1 : 0;
            }
        }
        return found;
    }

    /** Lists the nodes that waited only for this one, and returns how many are listed in all. */
    int listAfter(int node, Plan plan, int foundBefore) {
        int found = foundBefore;
        int follower = plan.after(node);
        if (node + 1 < jobLimit[layout.jobOf(node)]) {
            order[found] = node + 1;
            found += machineNext[plan.machineOf(node + 1)] == node + 1 ? 1 : 0;
        }
        if (follower != NONE && (follower != node + 1 || layout.jobOf(follower) != layout.jobOf(node))) {
            order[found] = follower;
            found += isNextInItsJob(follower) ? 1 : 0;
        }
        return found;
    }

    final boolean isNextInItsJob(int operation) {
        int job = layout.jobOf(operation);
        return jobNext[job] == operation && operation < jobLimit[job];
    }

    /** The node's mean, less what has been worked of it. */
    double lengthLeft(int node, int machine, Floor floor) {
        double left = model.mean(node) - (floor.machines().running(machine) == node ? floor.elapsed(machine) : 0);
        return left > 0 ? left : 0;
    }

    /** Returns the node's end. */
    private double time(int node, double length, int onMachine, double machineReady) {
        machinePredecessor[node] = onMachine;
        mean[node] = length;
        ready[node] = readyTime(node);
        start[node] = Math.max(ready[node], machineReady);
        pass(node, end(node));
        return end(node);
    }

    /** When all but its machine lets the node start. */
    double readyTime(int node) {
        double free = jobFree[layout.jobOf(node)];
        return free > now ? free : now;
    }

    /** Moves the operation's job on past it. */
    void pass(int operation, double end) {
        jobNext[layout.jobOf(operation)] = operation + 1;
        jobFree[layout.jobOf(operation)] = end;
    }

    /** Whether the job counts in the bounds. Here it does if the graph holds any of its operations. */
    public boolean has(int job) {
        return jobNext[job] > jobFirst[job];
    }

    /** Whether an unfinished operation lies within the horizon. */
    public boolean reaches(int operation) {
        return operation < jobNext[layout.jobOf(operation)];
    }

    /** When its job lets the node start. */
    public double ready(int node) {
        return ready[node];
    }

    public double start(int node) {
        return start[node];
    }

    public double end(int node) {
        return start[node] + mean[node];
    }

    /** The job's tardiness when every duration is its mean: Jensen's lower bound. A job that is not here counts 0. */
    public double bestCase(int job) {
        return has(job) ? Ties.tardiness(jobFree[job], due(job)) : 0;
    }

    /** The weighted sum over the jobs. */
    public double bestCase() {
        double total = 0;
        for (int position = 0; position < jobCount; position++) {
            total += weight(jobs[position]) * bestCase(jobs[position]);
        }
        return total;
    }

    /** After a load that fell short, follows what a stuck operation waits for until that comes round. */
    private int operationOnCycle(Plan plan, int stuck) {
        BitSet seen = new BitSet();
        int operation = stuck;
        for (; !seen.get(operation); operation = awaitedBy(plan.leaderOf(operation), plan)) {
            seen.set(operation);
        }
        return operation;
    }

    /** An operation that keeps a stuck node out of the graph. */
    int awaitedBy(int node, Plan plan) {
        return isNextInItsJob(node) ? machineNext[plan.machineOf(node)] : jobNext[layout.jobOf(node)];
    }

    int size() {
        return size;
    }

    /** The nodes, each after its predecessors. */
    int inOrder(int position) {
        return order[position];
    }

    /** How many jobs {@link #job} lists. All that the graph {@linkplain #has has} are among them. */
    int jobCount() {
        return jobCount;
    }

    /** In file order. */
    int job(int position) {
        return jobs[position];
    }

    /** The job's last operation here. */
    int lastOperation(int job) {
        return jobNext[job] - 1;
    }

    /** The node that holds that operation. */
    int lastNode(int job) {
        return lastOperation(job);
    }

    /** When that node is due to end. */
    double due(int job) {
        return model.urgency().operationDue(lastOperation(job));
    }

    double weight(int job) {
        return model.weight(job);
    }

    /** How many arcs lead to the node, besides its machine's. */
    int inputCount(int node) {
        return 1;
    }

    /** The node at the tail of such an arc, or {@link Layout#NONE} for one from time 0. */
    int input(int node, int arc) {
        return node == jobFirst[layout.jobOf(node)] ? NONE : node - 1;
    }

    /** The time that must pass along such an arc. */
    double delay(int node, int arc) {
        return node == jobFirst[layout.jobOf(node)] ? ready[node] : 0;
    }

    /** For a node with several inputs, a number from 0 that the arc has in every graph of this plan and its alternatives. */
    int arcNumber(int node, int arc) {
        return 0;
    }

    /** Or {@link Layout#NONE}. */
    int machinePredecessor(int node) {
        return machinePredecessor[node];
    }

    /** For a node with no machine predecessor, when its machine next opens; or 0 if that is no later than the shop does. */
    double machineOpening(int node) {
        return 0;
    }

    /** What is left of the mean, for a running node. */
    double mean(int node) {
        return mean[node];
    }

    double sd(int node) {
        return model.sd(node);
    }
}
