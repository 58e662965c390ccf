package org.shoplab.engine.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shoplab.engine.policy.PolicyContext;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.simulation.ChoiceLog;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.simulation.Simulator;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.Dice;
import org.shoplab.engine.uncertainty.DurationSource;
import org.shoplab.engine.uncertainty.ShopModel;

/** One combination of conditions, in which every policy meets the same durations. */
public record Cell(ShopModel model, Scenario scenario, DurationSource source) {
    /** Of policies that play side by side, which saves drawing the durations again for each. */
    static final long MOST_BYTES_SIDE_BY_SIDE = 8 << 20;

    public List<PolicySpec> policies() {
        return scenario.policies();
    }

    /** Takes the results of the cell's preparations, by their keys. */
    public PolicyContext context(Map<String, double[]> prepared) {
        return new PolicyContext(model, scenario.plans(), prepared);
    }

    /** Simulates a chunk of this cell, and returns each policy's outcomes in the scenario's order. */
    public List<Outcomes> run(Chunk chunk, Map<String, double[]> prepared, StopSignal stop) {
        Simulator simulator = new Simulator(model, stop);
        List<Outcomes> outcomes = new ArrayList<>();
        while (outcomes.size() < policies().size()) {
            outcomes.addAll(play(sideBySide(outcomes.size()), chunk, simulator, context(prepared), stop));
        }
        return List.copyOf(outcomes);
    }

    /** The policy at this position, and as many of the next as the heap has room for. */
    private List<PolicySpec> sideBySide(int first) {
        int end = first + 1;
        long bytes = policies().get(first).bytes(model.compiled());
        for (; end < policies().size(); end++) {
            bytes += policies().get(end).bytes(model.compiled());
            if (bytes > MOST_BYTES_SIDE_BY_SIDE) {
                break;
            }
        }
        return policies().subList(first, end);
    }

    private List<Outcomes> play(
            List<PolicySpec> specs, Chunk chunk, Simulator simulator, PolicyContext context, StopSignal stop) {
        List<Policy> players =
                specs.stream().map(policy -> policy.create(context, stop)).toList();
        List<Outcomes.Collector> collectors = players.stream()
                .map(policy -> new Outcomes.Collector(model, chunk))
                .toList();
        for (int replication = chunk.first(); replication <= chunk.last(); replication++) {
            double[] durations = source.durations(replication);
            for (int policy = 0; policy < players.size(); policy++) {
                players.get(policy).useDice(Dice.forReplication(scenario.seed(), replication));
                collectors.get(policy).add(simulator.runInPlace(players.get(policy), durations));
            }
        }
        return collectors.stream().map(Outcomes.Collector::outcomes).toList();
    }

    /** Rebuilds one replication's schedule from the stored choices, without asking the policy. */
    public Schedule replay(Outcomes outcomes, int replication) {
        ChoiceLog log = new ChoiceLog(outcomes.choices(), model.compiled());
        log.skip(replication - outcomes.chunk().first());
        return replayNext(new Simulator(model), log, outcomes, replication);
    }

    /** Rebuilds each replication of the chunk in turn. */
    public Iterable<Schedule> replay(Outcomes outcomes) {
        return () -> {
            Simulator simulator = new Simulator(model);
            ChoiceLog log = new ChoiceLog(outcomes.choices(), model.compiled());
            return IntStream.rangeClosed(
                            outcomes.chunk().first(), outcomes.chunk().last())
                    .mapToObj(replication -> replayNext(simulator, log, outcomes, replication))
                    .iterator();
        };
    }

    /** Works out from the stored choices all that a chunk records, for outcomes that were stored with less. */
    public Outcomes complete(Outcomes partial) {
        Outcomes.Collector collector = new Outcomes.Collector(model, partial.chunk());
        replay(partial).forEach(collector::add);
        return collector.outcomes();
    }

    private Schedule replayNext(Simulator simulator, ChoiceLog log, Outcomes outcomes, int replication) {
        Schedule schedule = simulator.run(log.next(), source.durations(replication));
        if (!outcomes.agreeWith(schedule, replication)) {
            throw new IllegalStateException(
                    "Replication %s does not replay to its stored results.".formatted(replication));
        }
        return schedule;
    }
}
