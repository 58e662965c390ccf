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
 * Picks ATC's k and b from a grid, by mean weighted tardiness in training replications. In a shop with set-ups, the
 * winner then meets its neighbours that weigh set-ups apart.
 */
record AtcTuning(int samples) implements Preparation {
    static final int USUAL_SAMPLES = 400;

    private static final List<Double> LOOK_AHEADS = List.of(0.25, 0.5, 1.0, 1.5, 2.0, 3.0, 4.5, 7.0, 12.0);
    private static final List<Double> WAITINGS = List.of(0.0, 0.25, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0);
    private static final List<Double> SETUP_SCALES = List.of(0.05, 0.1, 0.2, 0.4, 0.8, 2.0);
    private static final int ROUNDS = 4;

    /** One tuning, with its tardiness so far. */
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

    /** The numbers are k, b and, only where it is used, k2. */
    @Override
    public double[] carryOut(ShopModel model, StopSignal stop) {
        Tuning pair = best(Tuning.USUAL, pairs(), model, stop);
        Tuning best = model.compiled().setups().exist() ? best(pair, withSetupsApart(pair), model, stop) : pair;
        Double setupScale = best.setupScale();
        return setupScale == null
                ? new double[] {best.lookAhead(), best.waiting()}
                : new double[] {best.lookAhead(), best.waiting(), setupScale};
    }

    /** Each round drops the worse two thirds, and doubles the replications for the rest. The holder wins a tie. */
    private Tuning best(Tuning holder, Stream<Tuning> challengers, ShopModel model, StopSignal stop) {
        Futures futures = new Futures(model);
        Simulator simulator = new Simulator(model, stop);
        List<Entrant> entrants = Stream.concat(Stream.of(holder), challengers)
                .distinct()
                .map(tuning -> new Entrant(model, tuning))
                .toList();
        int most = futures.vary() ? samples : 1;
        int played = 0;
        for (int roundsLeft = ROUNDS - 1; roundsLeft >= 0 && entrants.size() > 1; roundsLeft--) {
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
        return entrants.get(0).tuning;
    }

    private static Stream<Tuning> pairs() {
        return LOOK_AHEADS.stream().flatMap(k -> WAITINGS.stream().map(b -> new Tuning(k, b)));
    }

    /** Fewer set-ups shorten the queues, so these also try a longer view and less waiting. */
    private static Stream<Tuning> withSetupsApart(Tuning pair) {
        return Stream.of(pair.lookAhead(), 2 * pair.lookAhead())
                .flatMap(k -> Stream.of(pair.waiting(), pair.waiting() / 2)
                        .flatMap(b -> SETUP_SCALES.stream().map(k2 -> new Tuning(k, b, k2))));
    }

    static Tuning read(double[] result) {
        return new Tuning(result[0], result[1], result.length > 2 ? Double.valueOf(result[2]) : null);
    }

    @Override
    public boolean takesFactories() {
        return true;
    }

    @Override
    public double seconds(Shop shop) {
        // A replication with set-ups also takes several times as long.
        return (shop.hasSetups() ? 64.0 : 16.0) * samples * Effort.DISPATCHING.seconds(shop);
    }
}
