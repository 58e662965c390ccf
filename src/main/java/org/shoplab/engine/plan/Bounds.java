package org.shoplab.engine.plan;

import java.util.ArrayList;
import java.util.List;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Both bounds on the expected tardiness under a plan. The totals are weighted, and each job's own values are not.
 *
 * @param jobs in file order
 */
public record Bounds(double bestCase, double worstCase, List<JobBounds> jobs) {
    private static final double PRECISION = 1e-8;

    /** One job's bounds. */
    public record JobBounds(String job, double bestCase, double worstCase) {}

    /** The bounds before anything has started. */
    public static Bounds of(ShopModel model, Plan plan, StopSignal stop) {
        Network network = new Network(model);
        if (!network.load(plan, new Floor(model))) {
            throw new InputException("the plan has a cycle: %s can never start. Keep each job's operations in order."
                    .formatted(model.layout().operationName(network.operationOnCycle())));
        }
        return of(network, stop);
    }

    /** The bounds of what is left to do. Finished jobs count 0. */
    public static Bounds of(Network network, StopSignal stop) {
        ShopModel model = network.model();
        Layout layout = model.layout();
        WorstCase solver = new WorstCase(new JobFlow(layout));
        double[] noShares = JobFlow.newShares(layout);
        List<JobBounds> jobs = new ArrayList<>();
        double total = 0;
        for (int job = 0; job < layout.jobCount(); job++) {
            stop.throwIfRaised();
            double worstCase = 0;
            if (!network.isFinished(job)) {
                solver.start(network, job, noShares);
                worstCase = solver.solve(PRECISION, Double.POSITIVE_INFINITY);
            }
            jobs.add(new JobBounds(layout.job(job).name(), network.bestCase(job), worstCase));
            total += model.weight(job) * worstCase;
        }
        return new Bounds(network.bestCase(), total, List.copyOf(jobs));
    }
}
