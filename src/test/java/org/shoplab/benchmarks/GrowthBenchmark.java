package org.shoplab.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.Reference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.experiment.Cell;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.policy.Catalogue;
import org.shoplab.engine.policy.PolicyKind;
import org.shoplab.engine.policy.Preparation;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.Simulator;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.Dice;
import org.shoplab.formats.text.Figures;
import org.shoplab.testing.Fixtures;

/** Prints each policy's time and memory for one replication on one thread, as the shop grows. */
class GrowthBenchmark {
    private static final Duration PATIENCE = Duration.ofSeconds(40);
    private static final Duration LEAST_MEASURED = Duration.ofMillis(250);

    static Stream<String> policies() {
        return Stream.concat(
                Catalogue.KINDS.stream().map(PolicyKind::name),
                Stream.of("bc(horizon=100)", "wc(horizon=100)", "lookahead(horizon=100)"));
    }

    @ParameterizedTest
    @MethodSource("policies")
    void measure(String policy) {
        printRow(
                policy,
                List.of(
                        () -> Workloads.generated(13, policy),
                        () -> Workloads.generated(133, policy),
                        () -> Workloads.instance("bel01.txt", policy),
                        () -> Workloads.generated(1320, policy),
                        () -> Workloads.generated(13_250, policy),
                        () -> Workloads.largest(policy)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"atc", "plan", "bc", "wc"})
    void measureFactories(String policy) {
        printRow(
                policy,
                List.of(
                        () -> Workloads.factory(Fixtures.factory("machine-shop"), policy),
                        () -> Workloads.factory(LargerFactory.overMoreWeeks(10), policy),
                        () -> Workloads.factory(LargerFactory.onALargerPlant(10), policy)));
    }

    private static void printRow(String policy, List<Supplier<Experiment>> bySize) {
        // For the compiler to catch up.
        cost(bySize.get(0).get());
        List<String> row = new ArrayList<>();
        try {
            bySize.forEach(workload -> row.add(cost(workload.get())));
        } catch (CancellationException tooSlow) {
            row.add("over %s s".formatted(PATIENCE.toSeconds()));
        } catch (InputException tooLarge) {
            row.add("refused");
        }
        System.out.printf("| `%s` | %s |%n", policy, String.join(" | ", row));
        assertThat(row.get(0)).contains(" ms");
    }

    private static String cost(Experiment experiment) {
        Cell cell = experiment.cell(0);
        long began = System.nanoTime();
        Map<String, double[]> prepared = new HashMap<>();
        for (Preparation preparation : experiment.preparations()) {
            prepared.put(preparation.key(), preparation.carryOut(cell.model(), after(PATIENCE)));
        }
        double preparing = (System.nanoTime() - began) / 1e9;

        long before = heapInUse();
        StopSignal impatient = after(PATIENCE);
        Policy policy = cell.policies().get(0).create(cell.context(prepared), impatient);
        Simulator simulator = new Simulator(cell.model());
        double milliseconds = millisecondsEach(cell, simulator, policy);
        // A quick one has only warmed up so far.
        if (milliseconds < 1000) {
            milliseconds = millisecondsEach(cell, simulator, policy);
        }
        long held = heapInUseWith(policy, simulator) - before;
        return String.format(
                Locale.ROOT,
                "%d operations: %.3f ms, %s%s",
                experiment.shop().operationCount(),
                milliseconds,
                Figures.bytes((double) held),
                prepared.isEmpty() ? "" : String.format(Locale.ROOT, ", after %.1f s", preparing));
    }

    private static double millisecondsEach(Cell cell, Simulator simulator, Policy policy) {
        long began = System.nanoTime();
        int played = 0;
        do {
            policy.useDice(Dice.forReplication(1, ++played));
            simulator.runInPlace(policy, cell.source().durations(played));
        } while (System.nanoTime() - began < LEAST_MEASURED.toNanos());
        return (System.nanoTime() - began) / 1e6 / played;
    }

    /** A flag, since a policy asks far too often to read the clock each time. */
    private static StopSignal after(Duration patience) {
        return new CompletableFuture<Boolean>().completeOnTimeout(true, patience.toSeconds(), TimeUnit.SECONDS)::isDone;
    }

    private static long heapInUseWith(Policy policy, Simulator simulator) {
        try {
            return heapInUse();
        } finally {
            Reference.reachabilityFence(policy);
            Reference.reachabilityFence(simulator);
        }
    }

    private static long heapInUse() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
