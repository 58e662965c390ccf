package org.shoplab.engine.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Both bounds on the expected tardiness under a plan. The totals are weighted, and each job's own values are not. They are only
 * scores in a shop that does not {@linkplain CompiledShop#hasTrueBounds have true bounds}.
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
        return of(PlanGraph.atStart(model, plan), stop);
    }

    /** The bounds of what is left to do. Jobs that the network does not hold count 0. */
    public static Bounds of(PlanGraph network, StopSignal stop) {
        ShopModel model = network.model;
        Layout layout = model.layout();
        WorstCase solver = new WorstCase(model);
        FlowGraph graph = new FlowGraph(model);
        graph.load(network);
        double precision =
                Math.min(COARSEST_PRECISION, Math.max(FINEST_PRECISION, 1e-12 * network.size() * network.size()));
        Climb climb = new Climb(FlowGraph.slotCount(model));
        double[] worstCase = new double[layout.jobCount()];
        // Jobs that finish close together have much the same flow, so each starts from the one before.
        for (int job : jobsInOrder(network)) {
            stop.throwIfRaised();
            climb.restart(network, job);
            worstCase[job] = solver.solve(graph, climb, precision, Double.POSITIVE_INFINITY);
        }
        List<JobBounds> jobs = new ArrayList<>();
        double total = 0;
        for (int job = 0; job < worstCase.length; job++) {
            jobs.add(new JobBounds(layout.job(job).name(), network.bestCase(job), worstCase[job]));
            total += network.weight(job) * worstCase[job];
        }
        return new Bounds(network.bestCase(), total, List.copyOf(jobs));
    }

    /** By the positions of their last nodes. */
    private static List<Integer> jobsInOrder(PlanGraph network) {
        int[] positionOf = new int[network.layout.operationCount()];
        IntStream.range(0, network.size()).forEach(position -> positionOf[network.inOrder(position)] = position);
        return IntStream.range(0, network.layout.jobCount())
                .filter(network::has)
                .boxed()
                .sorted(Comparator.comparingInt(job -> positionOf[network.lastNode(job)]))
                .toList();
    }
}
