package org.shoplab.engine.plan;

import static org.shoplab.engine.shop.Layout.NONE;

/**
 * Improves a flow in one cheap pass: at each node, a damped Newton step moves the share toward the longer input. It
 * treats the two inputs as unrelated, so it crawls where they share a sharply curved ancestor; see {@link CycleShift}.
 */
final class ShareSweep {
    private static final double FURTHEST_STEP = 0.75;

    private final double[] pathLength;
    private final double[] pathCurvature;

    ShareSweep(JobFlow flow) {
        pathLength = new double[flow.share.length];
        pathCurvature = new double[flow.share.length];
    }

    /** Changes the shares of a flow that has been spread. */
    void improve(JobFlow flow, double damping) {
        for (int node = 1; node <= flow.sink; node++) {
            double length = pathLength[flow.jobInput[node]] + flow.jobDelay[node];
            double curvature = pathCurvature[flow.jobInput[node]];
            int machineInput = flow.machineInput[node];
            if (machineInput != NONE) {
                double machineLength = pathLength[machineInput];
                double machineCurvature = pathCurvature[machineInput];
                double through = flow.flow[node];
                double before = flow.share[node];
                double stiffness = through * (curvature + machineCurvature) + Double.MIN_NORMAL;
                double share = stepped(before, damping * (machineLength - length) / stiffness);
                double moved = through * (share - before);
                flow.share[node] = share;
                length =
                        share * (machineLength - moved * machineCurvature) + (1 - share) * (length + moved * curvature);
                curvature = share * share * machineCurvature + (1 - share) * (1 - share) * curvature;
            }
            pathLength[node] = length + flow.length[node];
            pathCurvature[node] = curvature + flow.curvature[node];
        }
    }

    private static double stepped(double share, double step) {
        double up = FURTHEST_STEP * (1 - share);
        double down = -FURTHEST_STEP * share;
        return JobFlow.within(share + (step > up ? up : step < down ? down : step), JobFlow.LEAST_SHARE);
    }
}
