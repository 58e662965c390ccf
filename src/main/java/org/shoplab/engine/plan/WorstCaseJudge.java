package org.shoplab.engine.plan;

import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Judges plans by the weighted sum of their jobs' worst cases. Most verdicts are clear long before the values are, so it
 * climbs toward both plans' values side by side, and stops once what is still in doubt could not turn the verdict.
 */
public final class WorstCaseJudge implements PlanJudge {
    private static final double LEAST_RELATIVE_GAIN = 1e-4;

    /** A doubt below this part of what a plan must gain is no reason to go on. */
    private static final double NEGLIGIBLE_DOUBT = 0.2;

    /** The likely winner's doubt must be ruled out, and the loser's only has to come true, which is worth less. */
    private static final double WORTH_OF_THE_LOSERS_DOUBT = 0.3;

    private final ShopModel model;
    private final StopSignal stop;
    private final WorstCase solver;
    private final ClimbPool pool;
    private Contender holder;
    private Contender challenger;

    /** What a plan must gain on the holder. */
    private double margin;

    public WorstCaseJudge(ShopModel model, StopSignal stop) {
        this.model = model;
        this.stop = stop;
        solver = new WorstCase(model);
        pool = new ClimbPool(model);
        holder = new Contender(model);
        challenger = new Contender(model);
    }

    /** Shares carried over from another replication would make results depend on how a run is chunked. */
    @Override
    public void reset() {
        for (int job = 0; job < model.layout().jobCount(); job++) {
            pool.release(job);
        }
    }

    @Override
    public void hold(PlanGraph current) {
        SparseSet jobs = holder.graph.jobs;
        for (int position = 0; position < jobs.size(); position++) {
            if (!current.has(jobs.get(position))) {
                pool.release(jobs.get(position));
            }
        }
        holder.graph.load(current);
        for (int position = 0; position < jobs.size(); position++) {
            stop.throwIfRaised();
            Climb climb = pool.held(jobs.get(position));
            climb.restart(current, jobs.get(position));
            solver.step(holder.graph, climb);
        }
    }

    @Override
    public boolean accepts(PlanGraph alternative) {
        enter(alternative);
        boolean wins = race();
        for (Climb climb : challenger.climbs) {
            pool.takeBack(climb, wins);
        }
        if (wins) {
            Contender beaten = holder;
            holder = challenger;
            challenger = beaten;
        }
        return wins;
    }

    /** A job whose ancestors the move leaves alone has the same value under both plans, and stays out of the race. */
    private void enter(PlanGraph alternative) {
        challenger.graph.load(alternative);
        challenger.graph.compareWith(holder.graph);
        holder.climbs.clear();
        challenger.climbs.clear();
        double total = 0;
        for (int position = 0; position < challenger.graph.jobs.size(); position++) {
            int job = challenger.graph.jobs.get(position);
            Climb held = pool.held(job);
            total += held.weight * (held.value + held.gain / 2);
            if (challenger.graph.differsFor(job, holder.graph)) {
                Climb tried = pool.spare();
                tried.restart(alternative, job);
                holder.climbs.add(held);
                challenger.climbs.add(tried);
            }
        }
        margin = Math.max(LEAST_GAIN, LEAST_RELATIVE_GAIN * total);
        holder.tally();
        challenger.tally();
    }

    private boolean race() {
        while (true) {
            stop.throwIfRaised();
            double lead = holder.value - margin - challenger.value;
            boolean isAhead = lead + holder.gain - challenger.gain > 0;
            Contender winner = isAhead ? challenger : holder;
            Contender loser = isAhead ? holder : challenger;
            boolean isClear = isAhead ? lead > winner.doubt : -lead >= winner.doubt;
            if (isClear || winner.doubt + loser.gain <= NEGLIGIBLE_DOUBT * margin) {
                return isAhead;
            }
            if (winner.largestDoubt > WORTH_OF_THE_LOSERS_DOUBT * loser.largestDoubt) {
                winner.advance(solver, loser);
            } else {
                loser.advance(solver, winner);
            }
        }
    }
}
