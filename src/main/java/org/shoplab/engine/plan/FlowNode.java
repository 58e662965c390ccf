package org.shoplab.engine.plan;

/**
 * An operation in a {@link FlowGraph}, with the flow of whichever job is being worked on. The solvers read a dozen
 * numbers for each node, which is faster from one object than from a dozen arrays.
 */
final class FlowNode {
    /** Shares stay this far inside (0, 1), so that no flow vanishes. */
    private static final double LEAST_SHARE = 1e-14;

    private static final double LEAST_SPREAD = 1e-14;

    /** Its place in the graph, after both of its inputs. */
    final int position;

    /** The job predecessor, or the source. */
    FlowNode jobInput = this;

    /** The machine predecessor, or the job input again where that is the only one. */
    FlowNode machineInput = this;

    /** The time on the arc from the job input: a release if that is the source, and otherwise a wait. */
    double jobDelay;

    double mean;
    double sd;

    /** Where a {@link Climb} keeps the node's share. */
    int slot;

    /** The share that would be exact if the two inputs were separate chains. */
    double guess;

    /** How far a share from another graph is drawn toward that guess, since one that is nearly 0 or 1 hardly moves. */
    double loosening;

    /** The part of the node's flow that comes through its machine input. */
    double share;

    /** The probability that the operation lies on a late critical path. */
    double flow;

    /** The derivative of the value by the flow: the duration z that this flow implies. */
    double length;

    /** Minus the second derivative. */
    double curvature;

    // The sums of those two from the source to here, as far as a pass has come.
    double pathLength;
    double pathCurvature;

    FlowNode(int position) {
        this.position = position;
    }

    boolean hasTwoInputs() {
        return machineInput != jobInput;
    }

    /**
     * Sets the length and curvature for the flow, and returns what the node adds to the value.
     *
     * @param steepest caps both, so that a node whose flow has dried up regains it in one step
     */
    double price(double steepest) {
        double spread = Math.sqrt(Math.abs(flow * (1 - flow)));
        double inverse = 1 / (spread + LEAST_SPREAD);
        double steepness = sd * inverse;
        if (steepness > steepest) {
            steepness = steepest;
            inverse = steepest / sd;
        }
        length = mean + steepness * (0.5 - flow);
        curvature = 0.25 * steepness * (inverse * inverse);
        return mean * flow + sd * spread;
    }

    static double inside(double share) {
        return LEAST_SHARE + share * (1 - 2 * LEAST_SHARE);
    }
}
