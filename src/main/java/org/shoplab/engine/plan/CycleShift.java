package org.shoplab.engine.plan;

import static org.shoplab.engine.shop.Layout.NONE;

/**
 * Improves a flow where {@link ShareSweep} stalls. Each node's heavier input makes a tree, and each lighter input
 * closes one cycle in it: two routes from where they part to where they meet. A Newton step shifts flow between the
 * two, with their exact curvature, since what they have in common is not on the cycle.
 */
final class CycleShift {
    private static final double FURTHEST_STEP = 0.75;

    /** Arc 2n is the job input of node n, and arc 2n + 1 its machine input. */
    private final double[] arcFlow;

    private final int[] heavyArc;

    /** The length of each node's path in the tree, as it was when the pass went by. */
    private final double[] treeLength;

    private final Route jobRoute;
    private final Route machineRoute;

    CycleShift(JobFlow flow) {
        int nodes = flow.share.length;
        arcFlow = new double[2 * nodes];
        heavyArc = new int[nodes];
        treeLength = new double[nodes];
        jobRoute = new Route(flow);
        machineRoute = new Route(flow);
    }

    /** Changes the shares of a flow that has been spread, passing over cycles that could not gain this much together. */
    void improve(JobFlow flow, double negligible) {
        for (int node = 1; node <= flow.sink; node++) {
            arcFlow[2 * node] = flow.flow[node] * (1 - flow.share[node]);
            arcFlow[2 * node + 1] = flow.flow[node] * flow.share[node];
            double viaJob = treeLength[flow.jobInput[node]] + flow.jobDelay[node];
            double viaMachine = flow.machineInput[node] == NONE ? viaJob : treeLength[flow.machineInput[node]];
            double movable = viaMachine > viaJob ? arcFlow[2 * node] : arcFlow[2 * node + 1];
            if (flow.machineInput[node] != NONE && movable * Math.abs(viaMachine - viaJob) * flow.sink > negligible) {
                shiftAt(node);
            }
            boolean machineIsHeavy = arcFlow[2 * node + 1] > arcFlow[2 * node];
            heavyArc[node] = machineIsHeavy ? 2 * node + 1 : 2 * node;
            treeLength[node] = (machineIsHeavy ? viaMachine : viaJob) + flow.length[node];
        }
        for (int node = 1; node <= flow.sink; node++) {
            double through = arcFlow[2 * node] + arcFlow[2 * node + 1];
            if (flow.machineInput[node] != NONE && through > 0) {
                flow.share[node] = JobFlow.within(arcFlow[2 * node + 1] / through, JobFlow.LEAST_SHARE);
            }
        }
    }

    private void shiftAt(int node) {
        jobRoute.startWith(2 * node);
        machineRoute.startWith(2 * node + 1);
        while (jobRoute.origin != machineRoute.origin) {
            (jobRoute.origin > machineRoute.origin ? jobRoute : machineRoute).extend();
        }
        Route longer = machineRoute.length > jobRoute.length ? machineRoute : jobRoute;
        Route shorter = machineRoute.length > jobRoute.length ? jobRoute : machineRoute;
        double newton = (longer.length - shorter.length) / (longer.curvature + shorter.curvature + Double.MIN_NORMAL);
        double amount = Math.min(newton, FURTHEST_STEP * shorter.leastFlow);
        longer.add(amount);
        shorter.add(-amount);
    }

    /** A path that grows backward along the tree. */
    private final class Route {
        private final JobFlow flow;
        private final int[] arcs;
        private int size;
        private int origin;
        private double length;
        private double curvature;
        private double leastFlow;

        Route(JobFlow flow) {
            this.flow = flow;
            arcs = new int[flow.share.length];
        }

        void startWith(int arc) {
            size = 0;
            length = 0;
            curvature = 0;
            leastFlow = 1;
            follow(arc);
        }

        void extend() {
            length += flow.length[origin];
            curvature += flow.curvature[origin];
            follow(heavyArc[origin]);
        }

        private void follow(int arc) {
            int node = arc / 2;
            boolean isJobInput = arc % 2 == 0;
            arcs[size++] = arc;
            leastFlow = arcFlow[arc] < leastFlow ? arcFlow[arc] : leastFlow;
            length += isJobInput ? flow.jobDelay[node] : 0;
            origin = isJobInput ? flow.jobInput[node] : flow.machineInput[node];
        }

        void add(double amount) {
            arcFlow[arcs[0]] += amount;
            for (int index = 1; index < size; index++) {
                int node = arcs[index] / 2;
                arcFlow[arcs[index]] += amount;
                flow.flow[node] += amount;
                flow.price(node);
            }
        }
    }
}
