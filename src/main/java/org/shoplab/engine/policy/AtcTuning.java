package org.shoplab.engine.policy;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.shoplab.engine.rules.ApparentTardinessCost;
import org.shoplab.engine.rules.ApparentTardinessCost.Tuning;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.Simulator;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.Futures;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Picks ATC's k and b from a grid, by mean weighted tardiness in training replications. Each round drops the worse
 * two thirds of the pairs, and doubles the replications for the rest.
 */
record AtcTuning(int samples) implements Preparation {
    static final int USUAL_SAMPLES = 400;

    private static final List<Double> LOOK_AHEADS = List.of(0.25, 0.5, 1.0, 1.5, 2.0, 3.0, 4.5, 7.0, 12.0);
    private static final List<Double> WAITINGS = List.of(0.0, 0.25, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0);
    private static final int ROUNDS = 4;

    /** One pair, with its tardiness so far. */
    private static final class Entrant {
        private final Tuning tuning;
        private final Policy policy;
        private double tardiness;

        Entrant(ShopModel model, Tuning tuning) {
            this.tuning = tuning;
            policy = new ApparentTardinessCost(model, tuning);
        }
    }

    @Override
    public String key() {
        return "tuning/" + samples;
    }

    @Override
    public double[] carryOut(ShopModel model, StopSignal stop) {
        Futures futures = new Futures(model);
        Simulator simulator = new Simulator(model, stop);
        List<Entrant> entrants =
                grid().map(tuning -> new Entrant(model, tuning)).toList();
        int most = futures.vary() ? samples : 1;
        int played = 0;
        for (int roundsLeft = ROUNDS - 1; roundsLeft >= 0; roundsLeft--) {
            for (; played < Math.max(1, most >> roundsLeft); played++) {
                double[] durations = futures.durations(played);
                entrants.forEach(entrant -> entrant.tardiness +=
                        simulator.runInPlace(entrant.policy, durations).weightedTardiness());
            }
            entrants = entrants.stream()
                    .sorted(Comparator.comparingDouble(entrant -> entrant.tardiness))
                    .limit((entrants.size() + 2) / 3)
                    .toList();
        }
        return new double[] {
            entrants.get(0).tuning.lookAhead(), entrants.get(0).tuning.waiting()
        };
    }

    @Override
    public boolean takesFactories() {
        return true;
    }

    static Tuning read(double[] result) {
        return new Tuning(result[0], result[1]);
    }

    /** The usual pair comes first, so that it wins a tie. */
    private static Stream<Tuning> grid() {
        Stream<Tuning> pairs =
                LOOK_AHEADS.stream().flatMap(k -> WAITINGS.stream().map(b -> new Tuning(k, b)));
        return Stream.concat(Stream.of(Tuning.USUAL), pairs).distinct();
    }

    @Override
    public double seconds(Shop shop) {
        return 16.0 * samples * Effort.DISPATCHING.seconds(shop);
    }
}
