package org.shoplab.engine.plan;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * A {@link PlanGraph} laid out for the flows of its jobs, which all share it.
 *
 * <p>The source comes first, and the nodes follow in topological order. Each has at most two inputs here, so one with
 * more gets a chain of joins, which take no time. Two more nodes close the graph for one job
 * at a time: one takes the job's due date off its last operation's end, and the other is the sink, whose machine input
 * is that lateness and whose job input, straight from the source, is "on time".
 */
final class FlowGraph {
    private static final double LEAST_LOOSENING = 0.02;

    final FlowNode[] nodes;

    private final int operationCount;
    private final int sinkSlot;
    private final FlowNode source;
    private final FlowNode lateness;
    private final FlowNode sink;

    /** By slot. */
    private final int[] positionOf;

    // By position: the end under mean durations, and the sum of the standard deviations on the likely way there.
    private final double[] end;
    private final double[] pathSd;

    /** By position, a bit for each job that descends from the node, among the 64 jobs of {@link #markedBlock}. */
    private final long[] descendants;

    /** Those that the network has, in file order. */
    final SparseSet jobs;

    // By job, as the network has them.
    private final int[] lastPosition;
    private final double[] due;

    /** By position, whether the node or an ancestor has other inputs than in the graph that this one was compared with. */
    private final boolean[] differs;

    private final int[] relinked;
    private int relinkedCount;
    private int markedBlock;
    private int size;
    private double span;

    FlowGraph(ShopModel model) {
        Layout layout = model.layout();
        operationCount = layout.operationCount();
        sinkSlot = slotCount(model) - 1;
        nodes = new FlowNode[mostNodes(model)];
        Arrays.setAll(nodes, FlowNode::new);
        source = nodes[0];
        lateness = nodes[nodes.length - 2];
        sink = nodes[nodes.length - 1];
        source.slot = NONE;
        lateness.slot = sinkSlot;
        sink.slot = sinkSlot;
        sink.loosening = LEAST_LOOSENING;
        sink.jobInput = source;
        sink.machineInput = lateness;
        positionOf = new int[sinkSlot];
        end = new double[nodes.length];
        pathSd = new double[nodes.length];
        descendants = new long[nodes.length];
        lastPosition = new int[layout.jobCount()];
        due = new double[layout.jobCount()];
        jobs = new SparseSet(due.length);
        differs = new boolean[nodes.length];
        relinked = new int[sinkSlot];
    }

    /** A slot for each operation; in a factory, one for each join and each machine's opening; and the sink's. */
    static int slotCount(ShopModel model) {
        Layout layout = model.layout();
        int ofAFactory = model.compiled().isPlain()
                ? 0
                : FactoryGraph.arcNumbers(model.compiled())[layout.operationCount()] + layout.machineCount();
        return layout.operationCount() + ofAFactory + 1;
    }

    static int mostNodes(ShopModel model) {
        return slotCount(model) + 2;
    }

    /** Takes the graph as it is now. */
    void load(PlanGraph graph) {
        size = 0;
        span = 0;
        markedBlock = NONE;
        int openings = 0;
        for (int position = 0; position < graph.size(); position++) {
            int node = graph.inOrder(position);
            FlowNode inJob = graph.inputCount(node) == 1 ? nodeOf(graph.input(node, 0)) : joinInputs(node, graph);
            FlowNode onMachine =
                    graph.machinePredecessor(node) == NONE ? inJob : nodeOf(graph.machinePredecessor(node));
            if (graph.machineOpening(node) > 0) {
                onMachine = add(sinkSlot - ++openings, source, 0, source, graph.machineOpening(node), 0);
            }
            add(
                    node,
                    inJob,
                    graph.inputCount(node) == 1 ? graph.delay(node, 0) : 0,
                    onMachine,
                    graph.mean(node),
                    graph.sd(node));
        }
        for (int position = 0; position < jobs.size(); position++) {
            lastPosition[jobs.get(position)] = source.position;
        }
        jobs.clear();
        for (int position = 0; position < graph.jobCount(); position++) {
            int job = graph.job(position);
            if (graph.has(job)) {
                jobs.add(job);
                lastPosition[job] = positionOf[graph.lastNode(job)];
                due[job] = graph.due(job);
            }
        }
    }

    private FlowNode nodeOf(int node) {
        return node == NONE ? source : nodes[positionOf[node]];
    }

    private FlowNode joinInputs(int node, PlanGraph graph) {
        FlowNode joined = nodeOf(graph.input(node, 0));
        for (int arc = 0; arc < graph.inputCount(node); arc++) {
            joined = add(
                    operationCount + graph.arcNumber(node, arc),
                    nodeOf(graph.input(node, arc)),
                    graph.delay(node, arc),
                    joined,
                    0,
                    0);
        }
        return joined;
    }

    private FlowNode add(int slot, FlowNode jobInput, double jobDelay, FlowNode machineInput, double mean, double sd) {
        FlowNode node = nodes[++size];
        positionOf[slot] = node.position;
        node.slot = slot;
        node.loosening = LEAST_LOOSENING;
        node.mean = mean;
        node.sd = sd;
        node.jobInput = jobInput;
        node.machineInput = machineInput;
        node.jobDelay = jobDelay;
        double start = end[jobInput.position] + jobDelay;
        if (node.hasTwoInputs()) {
            guessShare(node, end[machineInput.position] - start);
            start = Math.max(start, end[machineInput.position]);
        } else {
            pathSd[node.position] = pathSd[jobInput.position] + sd;
        }
        end[node.position] = start + mean;
        double reach = end[node.position] + pathSd[node.position];
        span = reach > span ? reach : span;
        return node;
    }

    private void guessShare(FlowNode node, double machineLead) {
        double jobSd = pathSd[node.jobInput.position];
        double machineSd = pathSd[node.machineInput.position];
        double both = jobSd + machineSd + Ties.TOLERANCE;
        node.guess = FlowNode.inside(0.5 + 0.5 * machineLead / Math.sqrt(machineLead * machineLead + both * both));
        pathSd[node.position] = jobSd + node.guess * (machineSd - jobSd) + node.sd;
    }

    /** Finds what a move has changed. The other graph has the same operations. */
    void compareWith(FlowGraph other) {
        relinkedCount = 0;
        for (int position = 1; position <= size; position++) {
            FlowNode node = nodes[position];
            FlowNode before = other.nodes[other.positionOf[node.slot]];
            boolean isRelinked = node.machineInput.slot != before.machineInput.slot;
            node.loosening = Math.min(1, LEAST_LOOSENING + 2 * Math.abs(node.guess - before.guess));
            if (isRelinked) {
                relinked[relinkedCount++] = node.slot;
            }
            // In a factory, a move also changes set-ups, groups and the pace of waits.
            boolean isRetimed = node.mean != before.mean || node.sd != before.sd || node.jobDelay != before.jobDelay;
            differs[position] =
                    isRelinked || isRetimed || differs[node.jobInput.position] || differs[node.machineInput.position];
        }
    }

    boolean differsFor(int job, FlowGraph other) {
        return differs[lastPosition[job]] || due[job] != other.due[job];
    }

    /** Copies the shares of a flow in the graph that this one was compared with, but for those of other inputs. */
    void inherit(double[] theirs, double[] shares) {

        System.arraycopy(theirs, 0, shares, 0, shares.length);
        for (int index = 0; index < relinkedCount; index++) {
            shares[relinked[index]] = 0;
        }
    }

    /** Whether no ancestor of the job has a random duration. */
    boolean isCertain(int job) {
        return pathSd[lastPosition[job]] == 0;
    }

    /** More than the job's worst case would stretch any one operation by. */
    double longestStretch(int job) {
        return 2 * (span + Math.abs(due[job]));
    }

    /**
     * Closes the graph for a job, and lists the positions that its flow passes after the source, in order.
     *
     * @return how many they are
     */
    int closeFor(int job, int[] positions) {
        int last = lastPosition[job];
        lateness.jobInput = nodes[last];
        lateness.machineInput = nodes[last];
        lateness.mean = -due[job];
        pathSd[lateness.position] = pathSd[last];
        guessShare(sink, end[last] - due[job]);

        markDescendants(job / Long.SIZE);
        int count = 0;
        for (int position = 1; position <= last; position++) {
            positions[count] = position;
            count += (int) (descendants[position] >>> job) & 1;
        }
        positions[count++] = lateness.position;
        positions[count++] = sink.position;
        return count;
    }

    private void markDescendants(int block) {
        if (block == markedBlock) {
            return;
        }
        markedBlock = block;
        Arrays.fill(descendants, 0, size + 1, 0);
        for (int job = block * Long.SIZE; job < Math.min(lastPosition.length, (block + 1) * Long.SIZE); job++) {
            descendants[lastPosition[job]] |= 1L << job;
        }
        for (int position = size; position > 0; position--) {
            FlowNode node = nodes[position];
            descendants[node.jobInput.position] |= descendants[position];
            descendants[node.machineInput.position] |= descendants[position];
        }
    }
}
