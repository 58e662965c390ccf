package org.shoplab.engine.plan;

/**
 * A unit flow through the ancestors of one job: the dual of its worst case (Birge and Maddox 1995). Any flow's value is
 * a lower bound. Each node has at most two inputs, so one share for each node describes the flow.
 */
final class JobFlow {
    /** Time and moves change mostly the first nodes of a flow, and this many count as those. */
    private static final int FRONT = 60;

    private final int[] positions;
    private FlowNode[] nodes = new FlowNode[0];
    private double[] shares = new double[0];
    private int count;
    private double steepest;

    JobFlow(int mostNodes) {
        positions = new int[mostNodes];
    }

    /** Turns to a job. From here on it works in these shares. */
    void load(FlowGraph graph, int job, double[] itsShares) {
        nodes = graph.nodes;
        shares = itsShares;
        count = graph.closeFor(job, positions);
        steepest = 2 * graph.longestStretch(job);
    }

    /** Frees the shares that it took over from another graph. */
    void loosen() {
        for (int index = 0; index < Math.min(FRONT, count - 2); index++) {
            loosen(node(index));
        }
        loosen(node(count - 1));
    }

    private void loosen(FlowNode node) {
        double share = shares[node.slot];
        if (share > 0 && node.hasTwoInputs()) {
            setShare(node, share + node.loosening * (node.guess - share));
        }
    }

    /** How many nodes it passes after the source. The last is the sink. */
    int count() {
        return count;
    }

    FlowNode node(int index) {
        return nodes[positions[index]];
    }

    /** By its position in the graph. */
    FlowNode at(int position) {
        return nodes[position];
    }

    void setShare(FlowNode node, double share) {
        shares[node.slot] = share;
    }

    /** Derives each node's flow, length and curvature from the shares, and returns the flow's value. */
    double spread() {
        for (int index = 0; index < count; index++) {
            node(index).flow = 0;
        }
        node(count - 1).flow = 1;
        double value = 0;
        for (int index = count - 1; index >= 0; index--) {
            FlowNode node = node(index);
            double known = shares[node.slot];
            double share = !node.hasTwoInputs() ? 0 : known == 0 ? node.guess : known;
            double fromJob = node.flow * (1 - share);
            node.share = share;
            node.machineInput.flow += node.flow * share;
            node.jobInput.flow += fromJob;
            value += price(node) + fromJob * node.jobDelay;
        }
        return value;
    }

    double price(FlowNode node) {
        return node.price(steepest);
    }
}
