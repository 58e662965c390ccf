package org.shoplab.engine.plan;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * A network laid out for the flows of its jobs, which all share it.
 *
 * <p>The source comes first, and the operations follow in topological order. Two more nodes close the graph for one job
 * at a time: one takes the job's due date off its last operation's end, and the other is the sink, whose machine input
 * is that lateness and whose job input, straight from the source, is "on time".
 */
final class FlowGraph {
    private static final double LEAST_LOOSENING = 0.02;

    final FlowNode[] nodes;

    private final ShopModel model;
    private final Layout layout;
    private final FlowNode source;
    private final FlowNode lateness;
    private final FlowNode sink;

    /** By operation. */
    private final int[] positionOf;

    // By position: the end under mean durations, and the sum of the standard deviations on the likely way there.
    private final double[] end;
    private final double[] pathSd;

    /** By position, a bit for each job that descends from the node, among the 64 jobs of {@link #markedBlock}. */
    private final long[] descendants;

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
        this.model = model;
        layout = model.layout();
        nodes = new FlowNode[mostNodes(layout)];
        Arrays.setAll(nodes, FlowNode::new);
        source = nodes[0];
        lateness = nodes[nodes.length - 2];
        sink = nodes[nodes.length - 1];
        source.slot = NONE;
        lateness.slot = layout.operationCount();
        sink.slot = layout.operationCount();
        sink.loosening = LEAST_LOOSENING;
        sink.jobInput = source;
        sink.machineInput = lateness;
        positionOf = new int[layout.operationCount()];
        end = new double[nodes.length];
        pathSd = new double[nodes.length];
        descendants = new long[nodes.length];
        lastPosition = new int[layout.jobCount()];
        due = new double[layout.jobCount()];
        differs = new boolean[nodes.length];
        relinked = new int[layout.operationCount()];
    }

    static int mostNodes(Layout layout) {
        return layout.operationCount() + 3;
    }

    /** Takes the network as it is now. */
    void load(Network network) {
        size = network.size();
        span = 0;
        markedBlock = NONE;
        for (int position = 0; position < size; position++) {
            add(nodes[position + 1], network.inOrder(position), network);
        }
        for (int job = 0; job < due.length; job++) {
            if (network.has(job)) {
                lastPosition[job] = positionOf[network.lastOperation(job)];
                due[job] = network.due(job);
            }
        }
    }

    private void add(FlowNode node, int operation, Network network) {
        int inJob = network.jobPredecessor(operation);
        int onMachine = network.machinePredecessor(operation);
        double jobReady = network.ready(operation);
        positionOf[operation] = node.position;
        node.slot = operation;
        node.loosening = LEAST_LOOSENING;
        node.mean = network.mean(operation);
        node.sd = model.sd(operation);
        node.jobInput = inJob == NONE ? source : nodes[positionOf[inJob]];
        node.machineInput = onMachine == NONE ? node.jobInput : nodes[positionOf[onMachine]];
        node.jobDelay = inJob == NONE ? jobReady : 0;
        if (node.hasTwoInputs()) {
            guessShare(node, network.end(onMachine) - jobReady);
        } else {
            pathSd[node.position] = pathSd[node.jobInput.position] + node.sd;
        }
        end[node.position] = network.end(operation);
        double reach = end[node.position] + pathSd[node.position];
        span = reach > span ? reach : span;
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
            differs[position] = isRelinked || differs[node.jobInput.position] || differs[node.machineInput.position];
        }
    }

    boolean differsFor(int job) {
        return differs[lastPosition[job]];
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
        for (int position = size; position > 0; position--) {
            FlowNode node = nodes[position];
            int job = layout.jobOf(node.slot);
            descendants[position] |= job / Long.SIZE == block ? 1L << job : 0;
            descendants[node.jobInput.position] |= descendants[position];
            descendants[node.machineInput.position] |= descendants[position];
        }
    }
}
