package org.shoplab.engine.plan;

/**
 * Improves a flow where {@link ShareSweep} stalls. Each node's heavier input makes a tree, and each lighter input
 * closes one cycle in it: two routes from where they part to where they meet. A Newton step shifts flow between the
 * two, with their exact curvature, since what they have in common is not on the cycle.
 */
final class CycleShift {
    private static final double FURTHEST_STEP = 0.75;

    private final JobFlow flow;

    /** Arc 2n is the job input of the node at position n, and arc 2n + 1 its machine input. */
    private final double[] arcFlow;

    private final int[] heavyArc;
    private final Route jobRoute = new Route();
    private final Route machineRoute = new Route();

    CycleShift(JobFlow flow, int mostNodes) {
        this.flow = flow;
        heavyArc = new int[mostNodes];
        arcFlow = new double[2 * heavyArc.length];
    }

    /** Changes the shares of a flow that has been spread, passing over cycles that could not gain this much together. */
    void improve(double negligible) {
        for (int index = 0; index < flow.count(); index++) {
            FlowNode node = flow.node(index);
            int jobArc = 2 * node.position;
            arcFlow[jobArc] = node.flow * (1 - node.share);
            arcFlow[jobArc + 1] = node.flow * node.share;
            double viaJob = node.jobInput.pathLength + node.jobDelay;
            double viaMachine = node.machineInput.pathLength;
            double movable = arcFlow[viaMachine > viaJob ? jobArc : jobArc + 1];
            if (node.hasTwoInputs() && movable * Math.abs(viaMachine - viaJob) * flow.count() > negligible) {
                shiftAt(node);
            }
            boolean machineIsHeavy = arcFlow[jobArc + 1] > arcFlow[jobArc];
            heavyArc[node.position] = machineIsHeavy ? jobArc + 1 : jobArc;
            node.pathLength = (machineIsHeavy ? viaMachine : viaJob) + node.length;
        }
        for (int index = 0; index < flow.count(); index++) {
            FlowNode node = flow.node(index);
            double fromMachine = arcFlow[2 * node.position + 1];
            double through = arcFlow[2 * node.position] + fromMachine;
            if (node.hasTwoInputs() && through > 0) {
                flow.setShare(node, FlowNode.inside(fromMachine / through));
            }
        }
    }

    private void shiftAt(FlowNode node) {
        jobRoute.startWith(2 * node.position);
        machineRoute.startWith(2 * node.position + 1);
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
        private int firstArc;
        private int origin;
        private double length;
        private double curvature;
        private double leastFlow;

        void startWith(int arc) {
            firstArc = arc;
            length = 0;
            curvature = 0;
            leastFlow = 1;
            follow(arc);
        }

        void extend() {
            length += flow.at(origin).length;
            curvature += flow.at(origin).curvature;
            follow(heavyArc[origin]);
        }

        private void follow(int arc) {
            leastFlow = arcFlow[arc] < leastFlow ? arcFlow[arc] : leastFlow;
            length += arc % 2 == 0 ? flow.at(arc / 2).jobDelay : 0;
            origin = tailOf(arc).position;
        }

        private FlowNode tailOf(int arc) {
            return arc % 2 == 0 ? flow.at(arc / 2).jobInput : flow.at(arc / 2).machineInput;
        }

        void add(double amount) {
            arcFlow[firstArc] += amount;
            for (FlowNode node = tailOf(firstArc); node.position != origin; node = tailOf(heavyArc[node.position])) {
                arcFlow[heavyArc[node.position]] += amount;
                node.flow += amount;
                flow.price(node);
            }
        }
    }
}
