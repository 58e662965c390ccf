package org.shoplab.engine.plan;

import java.util.ArrayList;
import java.util.List;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Both bounds on the expected tardiness under a plan. The totals are weighted, and each job's own values are not.
 *
 * @param jobs in file order
 */
public record Bounds(double bestCase, double worstCase, List<JobBounds> jobs) {
    private static final double FINEST_PRECISION = 1e-9;

    /** A large network needs many more rounds for each digit. This still leaves it well within 0.01%. */
    private static final double COARSEST_PRECISION = 5e-7;

    /** One job's bounds. */
    public record JobBounds(String job, double bestCase, double worstCase) {}

    /** The bounds before anything has started. */
    public static Bounds of(ShopModel model, Plan plan, StopSignal stop) {
        return of(Network.atStart(model, plan), stop);
    }

    /** The bounds of what is left to do. Jobs that the network does not hold count 0. */
    public static Bounds of(Network network, StopSignal stop) {
        ShopModel model = network.model();
        Layout layout = model.layout();
        WorstCase solver = new WorstCase(layout);
        FlowGraph graph = new FlowGraph(model);
        graph.load(network);
        double precision =
                Math.min(COARSEST_PRECISION, Math.max(FINEST_PRECISION, 1e-12 * network.size() * network.size()));
        Climb climb = new Climb(layout);
        double[] worstCase = new double[layout.jobCount()];
        // Jobs that finish close together have much the same flow, so each starts from the one before.
        for (int position = 0; position < network.size(); position++) {
            int job = layout.jobOf(network.inOrder(position));
            if (network.inOrder(position) == network.lastOperation(job)) {
                stop.throwIfRaised();
                climb.restart(network, job);
                worstCase[job] = solver.solve(graph, climb, precision, Double.POSITIVE_INFINITY);
            }
        }
        List<JobBounds> jobs = new ArrayList<>();
        double total = 0;
        for (int job = 0; job < worstCase.length; job++) {
            jobs.add(new JobBounds(layout.job(job).name(), network.bestCase(job), worstCase[job]));
            total += model.weight(job) * worstCase[job];
        }
        return new Bounds(network.bestCase(), total, List.copyOf(jobs));
    }
}
