package org.shoplab.engine.plan;

import java.util.ArrayList;
import java.util.List;
import org.shoplab.engine.uncertainty.ShopModel;

/** One of two plans whose worst cases are being compared, with the climbs of the jobs on which they differ. */
final class Contender {
    /** A job that is still in doubt after this many sweeps has stalled, and is solved in full. */
    private static final int MOST_SWEEPS = 40;

    private static final double PRECISION = 2e-6;

    final FlowGraph graph;
    final List<Climb> climbs = new ArrayList<>();

    // Weighted sums over the climbs.
    double value;
    double gain;
    double doubt;

    /** The climb that adds most to the doubt, and what it adds. */
    private int leastSure;

    double largestDoubt;

    Contender(ShopModel model) {
        graph = new FlowGraph(model);
    }

    void tally() {
        value = 0;
        gain = 0;
        doubt = 0;
        largestDoubt = -1;
        for (int index = 0; index < climbs.size(); index++) {
            Climb climb = climbs.get(index);
            double weight = climb.weight;
            double itsDoubt = weight * climb.doubt();
            value += weight * climb.value;
            gain += weight * climb.gain;
            doubt += itsDoubt;
            if (itsDoubt > largestDoubt) {
                largestDoubt = itsDoubt;
                leastSure = index;
            }
        }
    }

    /** Takes a step where the doubt is largest. A first one starts from the rival's flow for the same job. */
    void advance(WorstCase solver, Contender rival) {
        Climb climb = climbs.get(leastSure);
        if (climb.sweeps == 0) {
            graph.inherit(rival.climbs.get(leastSure).shares, climb.shares);
        }
        if (climb.sweeps < MOST_SWEEPS) {
            solver.step(graph, climb);
        } else {
            solver.solve(graph, climb, PRECISION, Double.POSITIVE_INFINITY);
        }
        tally();
    }
}
