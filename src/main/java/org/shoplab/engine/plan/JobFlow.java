package org.shoplab.engine.plan;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * A unit flow through the ancestors of one job: the dual of its worst case (Birge and Maddox 1995). The flow through
 * an operation is the probability that it lies on a late critical path, and any flow's value is a lower bound.
 *
 * <p>Node 0 is the source, and the ancestors follow in topological order. The last node is a sink whose machine input
 * is the job's last operation, and whose job input, straight from the source, is "on time". Times count from the due
 * date. Each node has at most two inputs, so one share for each node describes the flow. The solvers work on these
 * arrays directly.
 */
final class JobFlow {
    static final int SOURCE = 0;

    /** Shares stay this far inside (0, 1), where every marginal length is finite. */
    static final double LEAST_SHARE = 1e-12;

    private static final double LEAST_SPREAD = 1e-14;
    private static final double LEAST_INHERITED_SHARE = 1e-3;

    int sink;

    /** The job predecessor, or the source. */
    final int[] jobInput;

    /** The time on the arc from the source, and 0 on any other. */
    final double[] jobDelay;

    /** The machine predecessor, or {@link Layout#NONE}. */
    final int[] machineInput;

    /** The part of the node's flow that comes through its machine input. */
    final double[] share;

    final double[] flow;

    /** The derivative of the value by the node's flow: the duration z that this flow implies. */
    final double[] length;

    /** Minus the second derivative. */
    final double[] curvature;

    final double[] mean;
    final double[] sd;

    private final int[] operationAt;
    private final int[] nodeOf;
    private final boolean[] isAncestor;
    private final double[] pathSd;

    JobFlow(Layout layout) {
        int nodes = layout.operationCount() + 2;
        jobInput = new int[nodes];
        jobDelay = new double[nodes];
        machineInput = new int[nodes];
        share = new double[nodes];
        flow = new double[nodes];
        length = new double[nodes];
        curvature = new double[nodes];
        mean = new double[nodes];
        sd = new double[nodes];
        operationAt = new int[nodes];
        pathSd = new double[nodes];
        nodeOf = new int[layout.operationCount()];
        isAncestor = new boolean[layout.operationCount()];
    }

    /** Room for a flow's shares by operation, with the sink's last. A share of 0 is unknown. */
    static double[] newShares(Layout layout) {
        return new double[layout.operationCount() + 1];
    }

    /**
     * Takes the job's ancestors from the network, with a first guess at the flow.
     *
     * @return whether any of them has a random duration
     */
    boolean load(Network network, int job) {
        ShopModel model = network.model();
        int last = model.layout().lastOperation(job);
        int lastPosition = markAncestors(network, last);
        int node = SOURCE;
        boolean isRandom = false;
        for (int position = 0; position <= lastPosition; position++) {
            int operation = network.inOrder(position);
            if (isAncestor[operation]) {
                isAncestor[operation] = false;
                addNode(++node, operation, network, model.due(job));
                isRandom |= sd[node] > 0;
            }
        }
        sink = node + 1;
        operationAt[sink] = nodeOf.length;
        jobInput[sink] = SOURCE;
        jobDelay[sink] = 0;
        machineInput[sink] = node;
        mean[sink] = 0;
        sd[sink] = 0;
        guessShare(sink, network.end(last) - model.due(job));
        return isRandom;
    }

    private int markAncestors(Network network, int last) {
        int lastPosition = network.size() - 1;
        while (network.inOrder(lastPosition) != last) {
            lastPosition--;
        }
        isAncestor[last] = true;
        for (int position = lastPosition; position >= 0; position--) {
            int operation = network.inOrder(position);
            if (isAncestor[operation]) {
                mark(network.jobPredecessor(operation));
                mark(network.machinePredecessor(operation));
            }
        }
        return lastPosition;
    }

    private void mark(int operation) {
        if (operation != NONE) {
            isAncestor[operation] = true;
        }
    }

    private void addNode(int node, int operation, Network network, double due) {
        int inJob = network.jobPredecessor(operation);
        int onMachine = network.machinePredecessor(operation);
        double jobReady = network.ready(operation);
        nodeOf[operation] = node;
        operationAt[node] = operation;
        mean[node] = network.mean(operation);
        sd[node] = network.model().sd(operation);
        jobInput[node] = inJob == NONE ? SOURCE : nodeOf[inJob];
        jobDelay[node] = inJob == NONE ? jobReady - due : 0;
        if (onMachine == NONE || onMachine == inJob) {
            machineInput[node] = NONE;
            share[node] = 0;
            pathSd[node] = pathSd[jobInput[node]] + sd[node];
        } else {
            machineInput[node] = nodeOf[onMachine];
            guessShare(node, network.end(onMachine) - jobReady);
        }
    }

    /** The share that would be exact if the two inputs were separate chains. */
    private void guessShare(int node, double machineLead) {
        double jobSd = pathSd[jobInput[node]];
        double machineSd = pathSd[machineInput[node]];
        double both = jobSd + machineSd + Ties.TOLERANCE;
        share[node] = within(0.5 + 0.5 * machineLead / Math.sqrt(machineLead * machineLead + both * both), LEAST_SHARE);
        pathSd[node] = jobSd + share[node] * (machineSd - jobSd) + sd[node];
    }

    /** Starts from an earlier flow's shares where they are known, drawn in a little so that they can still move. */
    void inherit(double[] shares) {
        for (int node = 1; node <= sink; node++) {
            double earlier = shares[operationAt[node]];
            if (earlier > 0 && machineInput[node] != NONE) {
                share[node] = within(earlier, Math.min(LEAST_INHERITED_SHARE, Math.min(share[node], 1 - share[node])));
            }
        }
    }

    void save(double[] shares) {
        for (int node = 1; node <= sink; node++) {
            shares[operationAt[node]] = share[node];
        }
    }

    /** Derives each node's flow, length and curvature from the shares, and returns the flow's value. */
    double spread() {
        Arrays.fill(flow, 0, sink, 0);
        flow[sink] = 1;
        double value = 0;
        for (int node = sink; node > SOURCE; node--) {
            double through = flow[node];
            double fromMachine = through * share[node];
            flow[jobInput[node]] += through - fromMachine;
            if (machineInput[node] != NONE) {
                flow[machineInput[node]] += fromMachine;
            }
            value += price(node) + (through - fromMachine) * jobDelay[node];
        }
        return value;
    }

    /** Sets the node's length and curvature for its flow, and returns what it adds to the value. */
    double price(int node) {
        double through = flow[node];
        double variance = through * (1 - through);
        boolean isInside = variance > LEAST_SPREAD * LEAST_SPREAD;
        double spread = isInside ? Math.sqrt(variance) : LEAST_SPREAD;
        double inverse = 1 / spread;
        double steepness = sd[node] * inverse;
        length[node] = mean[node] + steepness * (0.5 - through);
        curvature[node] = 0.25 * steepness * inverse * inverse;
        return mean[node] * through + (isInside ? sd[node] * spread : 0);
    }

    static double within(double share, double margin) {
        return share < margin ? margin : share > 1 - margin ? 1 - margin : share;
    }
}
