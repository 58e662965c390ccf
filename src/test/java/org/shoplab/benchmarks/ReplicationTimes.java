package org.shoplab.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.shoplab.engine.experiment.Cell;
import org.shoplab.engine.experiment.Chunk;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Outcomes;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.testing.Fixtures;

/** One replication as a run plays it: in a chunk, with new durations, every measure and the log of its choices. */
public class ReplicationTimes {
    private static final int LONG_CHUNK = 500;
    private static final int SHORT_CHUNK = 50;

    /** Goes on to new replications, so that the processor cannot learn the branches of a few. */
    @State(Scope.Thread)
    public static class Player {
        private Cell cell;
        private int played;

        List<Outcomes> play(Supplier<Experiment> workload, int replications) {
            if (cell == null) {
                cell = workload.get().cell(0);
            }
            Chunk chunk = new Chunk(0, played + 1, replications);
            played += replications;
            return cell.run(chunk, Map.of(), StopSignal.NEVER);
        }
    }

    /** A public benchmark. */
    @State(Scope.Thread)
    public static class Instance {
        @Param({"ft10", "ta01", "ta71"})
        public String shop;
    }

    @Benchmark
    @OperationsPerInvocation(LONG_CHUNK)
    public List<Outcomes> atc(Player player, Instance instance) {
        return player.play(() -> Workloads.instance(instance.shop, "atc"), LONG_CHUNK);
    }

    @Benchmark
    @OperationsPerInvocation(LONG_CHUNK)
    public List<Outcomes> bcOnTheExample(Player player) {
        return player.play(() -> Workloads.example(1, "bc"), LONG_CHUNK);
    }

    @Benchmark
    @OperationsPerInvocation(SHORT_CHUNK)
    public List<Outcomes> wcOnTheExample(Player player) {
        return player.play(() -> Workloads.example(1, "wc"), SHORT_CHUNK);
    }

    @Benchmark
    @OperationsPerInvocation(LONG_CHUNK)
    public List<Outcomes> atcOnTheMachineShop(Player player) {
        return player.play(() -> Workloads.factory(Fixtures.factory("machine-shop"), "atc"), LONG_CHUNK);
    }

    @Benchmark
    public List<Outcomes> wcOnFiftyByFifteen(Player player) {
        return player.play(() -> Workloads.fiftyByFifteen("wc"), 1);
    }
}
