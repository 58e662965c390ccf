package org.shoplab.engine.plan;

/**
 * Improves a flow in one cheap pass: at each node, a damped Newton step moves the share toward the longer input. It
 * treats the two inputs as unrelated, so it crawls where they share a sharply curved ancestor; see {@link CycleShift}.
 */
final class ShareSweep {
    /** The more nodes lie before one, the more of them step toward the same end: at this many, a step is halved. */
    private static final double CROWD = 300;
    /** An input whose flow grows by this part in one step had all but dried up, and will need more steps to fill. */
    private static final double REVIVAL = 0.5;

    /** Such a step counts this part of what it could gain if no length changed. */
    private static final double HOPE = 0.1;

    /** Among many nodes, some inputs look related by chance. Up to the gain for each so many, that hides nothing. */
    private static final double NODES_FOR_A_LIKENESS = 25;

    private final JobFlow flow;
    private double gain;

    /** What the steps would gain if the two inputs of each node shared all the ancestors that they could. */
    private double gainIfRelated;

    ShareSweep(JobFlow flow) {
        this.flow = flow;
    }

    /** Changes the shares of a flow that has been spread. */
    void improve(double damping) {
        double caution = 1 / damping;
        gain = 0;
        gainIfRelated = 0;
        for (int index = 0; index < flow.count(); index++) {
            FlowNode node = flow.node(index);
            if (node.hasTwoInputs()) {
                shift(node, caution * (1 + index * (1 / CROWD)));
            } else {
                node.pathLength = node.jobInput.pathLength + node.jobDelay + node.length;
                node.pathCurvature = node.jobInput.pathCurvature + node.curvature;
            }
        }
    }

    /** What the last sweep should have added to the flow's value. */
    double gain() {
        return gain;
    }

    /** What it may have missed by crawling. */
    double missedGain() {
        return Math.max(0, gainIfRelated - gain * flow.count() / NODES_FOR_A_LIKENESS);
    }

    private void shift(FlowNode node, double caution) {
        FlowNode job = node.jobInput;
        FlowNode machine = node.machineInput;
        double lead = machine.pathLength - job.pathLength - node.jobDelay;
        double leadTimesRoom = 0.5 * (Math.abs(lead) + lead) - lead * node.share;
        double step = step(lead, leadTimesRoom, caution * node.flow * (job.pathCurvature + machine.pathCurvature));
        double share = FlowNode.inside(node.share + step);
        double moved = node.flow * step;
        gainIfRelated += node.flow * lead * step(lead, leadTimesRoom, node.flow * leastCurvature(job, machine));
        // The inputs' other successors must see the new lengths, or in a deep network their steps add up and overshoot.
        double viaMachine = machine.pathLength - moved * machine.pathCurvature;
        double viaJob = job.pathLength + moved * job.pathCurvature;
        machine.pathLength = viaMachine;
        job.pathLength = viaJob;
        flow.setShare(node, share);
        node.pathLength = share * viaMachine + ((1 - share) * (viaJob + node.jobDelay) + node.length);
        node.pathCurvature = share * share * machine.pathCurvature
                + ((1 - share) * (1 - share) * job.pathCurvature + node.curvature);

        boolean isReviving = step * lead > REVIVAL * (Math.abs(lead) - leadTimesRoom);
        gain += moved * lead + (isReviving ? HOPE * node.flow * leadTimesRoom : 0);
    }

    /** What the two paths cannot have in common: their difference, and the later input itself. */
    private static double leastCurvature(FlowNode job, FlowNode machine) {
        double apart = job.pathCurvature - machine.pathCurvature;
        return 0.5 * apart * apart / (job.pathCurvature + machine.pathCurvature + Double.MIN_NORMAL)
                + (job.position > machine.position ? job : machine).curvature;
    }

    /**
     * Close to the lesser of Newton's step, lead / stiffness, and the room that the share has that way. It has no branch,
     * since which is less changes from node to node at random.
     */
    private static double step(double lead, double leadTimesRoom, double stiffness) {
        double byNewton = stiffness * leadTimesRoom;
        double byRoom = lead * lead + Double.MIN_NORMAL;
        return lead * leadTimesRoom / (0.7 * (byNewton + byRoom) + 0.3 * Math.abs(byNewton - byRoom));
    }
}
