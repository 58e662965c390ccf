package org.shoplab.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.shoplab.testing.Shops.job;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.policy.PolicyContext;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.DurationSampler;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Policies;
import org.shoplab.testing.ScheduleChecker;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Slot;

class SimulatorTest {
    @Property(seed = "1", tries = 400)
    void everyScheduleIsFeasible(@ForAll long seed) {
        ShopModel model = Shops.randomModel(seed);
        double[] durations = new DurationSampler(model, seed).durations(1);
        for (PolicySpec policy : Policies.ALL) {
            List<Slot> slots = Policies.slots(Policies.play(policy, model, durations));
            assertThat(ScheduleChecker.faults(model.layout().shop(), durations, slots))
                    .as(policy.label())
                    .isEmpty();
        }
    }

    /** Changes every duration that is not known by some time, and expects the same starts up to that time. */
    @Property(seed = "2", tries = 300)
    void noPolicySeesTheFuture(@ForAll long seed) {
        ShopModel model = Shops.randomModel(seed);
        double[] durations = new DurationSampler(model, seed).durations(1);
        SplittableRandom random = new SplittableRandom(seed);
        for (PolicySpec policy : Policies.ALL) {
            Schedule original = Policies.play(policy, model, durations);
            double cut = original.makespan() * random.nextDouble();
            double[] otherFuture = durations.clone();
            for (int operation = 0; operation < durations.length; operation++) {
                if (original.end(operation) > cut) {
                    otherFuture[operation] =
                            Math.max(0, cut - original.start(operation)) + random.nextDouble(0.01, 100);
                }
            }
            assertThat(startsUntil(cut, Policies.play(policy, model, otherFuture)))
                    .as(policy.label())
                    .isEqualTo(startsUntil(cut, original));
        }
    }

    private static List<String> startsUntil(double time, Schedule schedule) {
        return IntStream.range(0, schedule.model().layout().operationCount())
                .filter(operation -> schedule.start(operation) <= time)
                .mapToObj(operation ->
                        operation + " on " + schedule.machine(operation) + " at " + schedule.start(operation))
                .toList();
    }

    /** The groups with work to start are kept 64 to a word. */
    @Test
    void everyGroupOfManyStartsItsWork() {
        ShopModel model = Shops.model(IntStream.range(0, 130)
                .mapToObj(index ->
                        job("J" + index, 0, new Operation("G" + index, 200 - index), new Operation("G" + index, 1)))
                .toArray(Job[]::new));

        assertThat(Policies.completions(Policies.play("atc", model, model.meanDurations())))
                .containsExactly(IntStream.range(0, 130)
                        .mapToDouble(index -> 201 - index)
                        .toArray());
    }

    @Test
    void anOperationOfNoTimeStillWaitsForItsMachine() {
        ShopModel model = Shops.model(
                job("Long", 99, new Operation("Saw", 10)),
                new Job("Instant", 1, 0.0, 1, List.of(new Operation("Saw", 0))));
        assertThat(Policies.completions(Policies.play("atc", model, model.meanDurations())))
                .containsExactly(10, 10);
    }

    @Test
    void completionsThatAlmostTieAllHappenBeforeAnyMachineChooses() {
        ShopModel model = Shops.model(
                job("Relaxed", 99, new Operation("A", 1), new Operation("Shared", 5)),
                job("Urgent", 9, new Operation("B", 1), new Operation("Shared", 5)));

        assertThat(Policies.completions(Policies.play("edd", model, new double[] {1, 5, 1 + 5e-10, 5})))
                .containsExactly(new double[] {11, 6}, within(1e-8));
        assertThat(Policies.completions(Policies.play("edd", model, new double[] {1, 5, 1 + 5e-9, 5})))
                .containsExactly(6, 11);
    }

    @Test
    void weightsCountOnlyInWeightedTardiness() {
        ShopModel model = Shops.model(
                new Job("A", 2, 5.0, 3, List.of(new Operation("Saw", 10))), job("B", 50, new Operation("Mill", 20)));
        Schedule schedule = Policies.play("spt", model, model.meanDurations());
        assertThat(List.of(schedule.tardiness(), schedule.weightedTardiness(), schedule.makespan()))
                .containsExactly(7.0, 21.0, 20.0);
    }

    @Test
    void roundingAloneMakesNoJobLate() {
        ShopModel model = Shops.model(job("A", 0.3, new Operation("Saw", 0.1), new Operation("Saw", 0.2)));
        assertThat(Policies.play("spt", model, model.meanDurations()).tardiness())
                .isZero();
    }

    @Test
    void aPolicyThatBreaksTheRulesIsCaught() {
        ShopModel model = Shops.model(job("A", 9, new Operation("Saw", 1), new Operation("Saw", 1)));
        Simulator simulator = new Simulator(model);
        assertThatThrownBy(
                        () -> simulator.run(Policies.choosing((floor, machine) -> Policy.WAIT), model.meanDurations()))
                .hasMessageContaining("left every machine idle");
        assertThatThrownBy(() -> simulator.run(Policies.choosing((floor, machine) -> 1), model.meanDurations()))
                .hasMessageContaining("job A, operation 2, which is not waiting");
    }

    @ParameterizedTest
    @ValueSource(strings = {"spt", "bc"})
    void aStopSignalEndsAReplicationMidway(String policy) {
        ShopModel model = new ShopModel(Fixtures.shop(Fixtures.CELL), Conditions.DEFAULT);
        AtomicInteger asked = new AtomicInteger();
        Simulator simulator = new Simulator(model, () -> asked.incrementAndGet() > 3);
        assertThatThrownBy(() -> simulator.run(
                        PolicySpec.parse(policy).create(PolicyContext.of(model), StopSignal.NEVER),
                        model.meanDurations()))
                .isInstanceOf(CancellationException.class);
    }
}
