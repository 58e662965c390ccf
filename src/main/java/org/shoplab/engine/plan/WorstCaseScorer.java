package org.shoplab.engine.plan;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Scores a plan by the weighted sum of its jobs' worst cases. Most alternatives lose by a wide margin, so each passes
 * through ever dearer lower estimates and is dropped at the first that rules it out.
 */
public final class WorstCaseScorer implements PlanScorer {
    private static final double LEAST_RELATIVE_GAIN = 1e-4;

    /** Far enough below the gain that a plan must show for the solver's error not to decide. */
    private static final double PRECISION = 2e-6;

    private final ShopModel model;
    private final Layout layout;
    private final StopSignal stop;
    private final WorstCase solver;
    private final double[][] currentShares;
    private final double[][] alternativeShares;
    private final double[] currentValue;
    private final double[] alternativeValue;
    private final boolean[] isAffected;
    private final int[] affectedJobs;

    public WorstCaseScorer(ShopModel model, StopSignal stop) {
        this.model = model;
        this.stop = stop;
        layout = model.layout();
        solver = new WorstCase(new JobFlow(layout));
        currentShares = new double[layout.jobCount()][];
        alternativeShares = new double[layout.jobCount()][];
        Arrays.setAll(currentShares, job -> JobFlow.newShares(layout));
        Arrays.setAll(alternativeShares, job -> JobFlow.newShares(layout));
        currentValue = new double[layout.jobCount()];
        alternativeValue = new double[layout.jobCount()];
        isAffected = new boolean[layout.operationCount()];
        affectedJobs = new int[layout.jobCount()];
    }

    /** Shares carried over from another replication would make results depend on how a run is chunked. */
    @Override
    public void reset() {
        for (double[] shares : currentShares) {
            Arrays.fill(shares, 0);
        }
    }

    @Override
    public double scoreCurrent(Network current) {
        double total = 0;
        for (int job = 0; job < currentValue.length; job++) {
            currentValue[job] = 0;
            if (!current.isFinished(job)) {
                start(current, job, currentShares);
                currentValue[job] = solver.solve(PRECISION, Double.POSITIVE_INFINITY);
                solver.save(currentShares[job]);
            }
            total += model.weight(job) * currentValue[job];
        }
        return total;
    }

    @Override
    public double scoreAlternative(Network alternative, Network current, double toBeat) {
        markAffected(alternative, current);
        int affected = 0;
        double total = 0;
        for (int job = 0; job < currentValue.length; job++) {
            alternativeValue[job] = currentValue[job];
            if (!alternative.isFinished(job) && isAffected[layout.lastOperation(job)]) {
                affectedJobs[affected++] = job;
                alternativeValue[job] = alternative.bestCase(job);
            }
            total += model.weight(job) * alternativeValue[job];
        }
        for (int index = 0; index < affected && total < toBeat; index++) {
            int job = affectedJobs[index];
            start(alternative, job, currentShares);
            total += raise(job, solver.estimate());
            solver.save(alternativeShares[job]);
        }
        for (int index = 0; index < affected && total < toBeat; index++) {
            int job = affectedJobs[index];
            start(alternative, job, alternativeShares);
            double enough = alternativeValue[job] + (toBeat - total) / model.weight(job);
            double value = solver.solve(PRECISION, enough);
            if (value >= enough) {
                return toBeat;
            }
            total += raise(job, value);
        }
        return total;
    }

    @Override
    public double toBeat(double best) {
        return best - Math.max(LEAST_GAIN, LEAST_RELATIVE_GAIN * best);
    }

    private void start(Network network, int job, double[][] shares) {
        stop.throwIfRaised();
        solver.start(network, job, shares[job]);
    }

    /** Takes a better estimate for a job, and returns what that adds to the total. */
    private double raise(int job, double estimate) {
        double rise = Math.max(0, estimate - alternativeValue[job]);
        alternativeValue[job] += rise;
        return model.weight(job) * rise;
    }

    /** A job keeps its value unless the move gave one of its ancestors another machine predecessor. */
    private void markAffected(Network alternative, Network current) {
        for (int position = 0; position < alternative.size(); position++) {
            int operation = alternative.inOrder(position);
            int inJob = alternative.jobPredecessor(operation);
            int onMachine = alternative.machinePredecessor(operation);
            isAffected[operation] = onMachine != current.machinePredecessor(operation)
                    || (onMachine != NONE && isAffected[onMachine])
                    || (inJob != NONE && isAffected[inJob]);
        }
    }
}
