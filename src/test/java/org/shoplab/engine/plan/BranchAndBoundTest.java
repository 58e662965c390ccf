package org.shoplab.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.testing.Policies;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Simulations;

class BranchAndBoundTest {
    @Property(seed = "11", tries = 600, maxDiscardRatio = 20)
    void itFindsTheLeastOfAllPlans(@ForAll long seed) {
        ShopModel model = Shops.randomModel(seed);
        Assume.that(model.layout().operationCount() <= 9 && PlanCount.of(model.layout()) <= 800);
        checkAgainstEveryPlan(model);
    }

    /** With deviations above the means, putting an operation between two others can lower a worst case. */
    @ParameterizedTest
    @CsvSource({"1, 0.3", "2, 0.3", "3, 1", "4, 3", "5, 3"})
    void itDoesSoOnFourJobsAndThreeMachines(int seed, double cv) {
        SplittableRandom random = new SplittableRandom(seed);
        Job[] jobs = IntStream.range(0, 4)
                .mapToObj(job -> Shops.job(
                        "J" + job,
                        random.nextInt(60, 200),
                        IntStream.range(0, 3)
                                .mapToObj(step ->
                                        new Operation("M" + (job + step * (1 + job % 2)) % 3, random.nextInt(1, 60)))
                                .toArray(Operation[]::new)))
                .toArray(Job[]::new);
        checkAgainstEveryPlan(new ShopModel(Shops.of(jobs), Conditions.DEFAULT.with(Factor.CV, cv)));
    }

    private static void checkAgainstEveryPlan(ShopModel model) {
        List<Bounds> all = new ArrayList<>();
        List<List<Integer>> sequences = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(model.layout().machineCount())
                .toList();
        enumerate(model, sequences, 0, all);
        Bounds best =
                Bounds.of(model, BranchAndBound.solve(model, Bound.BEST_CASE, StopSignal.NEVER), StopSignal.NEVER);
        Bounds worst =
                Bounds.of(model, BranchAndBound.solve(model, Bound.WORST_CASE, StopSignal.NEVER), StopSignal.NEVER);
        double leastWorst = all.stream().mapToDouble(Bounds::worstCase).min().orElseThrow();

        assertThat(best.bestCase())
                .isCloseTo(all.stream().mapToDouble(Bounds::bestCase).min().orElseThrow(), within(1e-6));
        assertThat(worst.worstCase()).isCloseTo(leastWorst, within(1e-5 + 1e-5 * leastWorst));
    }

    /** Puts each operation at every position on every machine of its group. */
    private static void enumerate(ShopModel model, List<List<Integer>> sequences, int operation, List<Bounds> all) {
        Layout layout = model.layout();
        if (operation == layout.operationCount()) {
            PlanGraph network = PlanGraph.of(model);
            network.load(Plan.of(layout, sequences), new Floor(model), PlanGraph.NO_HORIZON);
            if (network.size() == layout.operationCount()) {
                all.add(Bounds.of(network, StopSignal.NEVER));
            }
            return;
        }
        int group = layout.groupOf(operation);
        for (List<Integer> sequence : sequences.subList(layout.firstMachine(group), layout.lastMachine(group) + 1)) {
            for (int position = 0; position <= sequence.size(); position++) {
                sequence.add(position, operation);
                enumerate(model, sequences, operation + 1, all);
                sequence.remove(position);
            }
        }
    }

    private static Shop flowShop(int jobs, int steps, int machines) {
        List<Group> groups = IntStream.range(0, steps)
                .mapToObj(step -> new Group("M" + step, machines, null))
                .toList();
        Operation[] route =
                groups.stream().map(group -> new Operation(group.name(), 1)).toArray(Operation[]::new);
        return new Shop(
                "Flow",
                null,
                groups,
                IntStream.range(0, jobs)
                        .mapToObj(job -> Shops.job("J" + job, 1, route))
                        .toList());
    }

    /** Three operations on two machines: 6 orders on one, or 6 ways with one of them alone. */
    @ParameterizedTest
    @CsvSource({"4, 3, 1, 13824", "3, 1, 2, 12", "3, 2, 5, 169"})
    void plansAreCountedWithoutTheNumberingOfMachines(int jobs, int steps, int machines, double count) {
        assertThat(PlanCount.of(new Layout(flowShop(jobs, steps, machines)))).isEqualTo(count);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6 | 6 | 36 operations
            11 | 1 | 11 operations on M0
            6 | 4 | 268,738,560,000 ways to sequence its machines
            """)
    void aLargerShopIsRefusedBeforeAnyWork(int jobs, int steps, String size) {
        assertThatThrownBy(() -> new Experiment(
                        flowShop(jobs, steps, 1), Simulations.scenario("'policies': ['wc(start=exact)']")))
                .isInstanceOf(InputException.class)
                .hasMessage(
                        "policy wc(start=exact): the shop has " + size
                                + ", and start=exact takes at most 30 operations, 10 on one group, and 30,000,000,000 sequencings. Use start=search.");
    }

    /** On mean durations only Shaky first is on time, but its risk then falls on both jobs. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"plan(start=exact,bound=best)|0", "bc(start=exact)|0", "plan(start=exact)|1", "wc(start=exact)|1"})
    void eachPolicyStartsFromItsOwnBound(String policy, int first) {
        ShopModel model = Shops.model(
                Shops.job("Shaky", 19, new Operation("Saw", 10, 20.0)),
                Shops.job("Steady", 20, new Operation("Saw", 10)));
        assertThat(Policies.play(policy, model, model.meanDurations()).startedAt(0))
                .isEqualTo(first);
    }
}
