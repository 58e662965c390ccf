package org.shoplab.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shoplab.testing.Shops.job;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.policy.Effort;
import org.shoplab.engine.policy.PolicyContext;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.DurationSampler;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.testing.Policies;
import org.shoplab.testing.Shops;

class DispatchLoopTest {
    @Property(seed = "1", tries = 400)
    void everyRulePlaysAsInTheKernel(@ForAll long seed) {
        ShopModel model = Shops.randomModel(seed);

        assertSameInBothLoops(model, new DurationSampler(model, seed).durations(1));
    }

    /** Whole times tie often, and the offsets put others just inside and outside the tolerance. */
    @ParameterizedTest
    @ValueSource(ints = {1, 33, 63, 64, 65})
    void soDoesAShopOfAnyWidth(int machines) {
        SplittableRandom random = new SplittableRandom(machines);
        ShopModel model = Shops.model(IntStream.range(0, 3 * machines)
                .mapToObj(job -> job(
                        "J" + job,
                        random.nextInt(40),
                        new Operation("M" + job % machines, random.nextInt(9)),
                        new Operation("M" + random.nextInt(machines), random.nextInt(9))))
                .toArray(Job[]::new));
        double[] durations = Arrays.stream(model.meanDurations())
                .map(mean -> mean + random.nextInt(4) * 6e-10)
                .toArray();

        assertSameInBothLoops(model, durations);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 61, 130})
    void soDoesAGroupWhoseMachinesLieInSeveralWords(int machines) {
        SplittableRandom random = new SplittableRandom(machines);
        List<Group> groups = List.of(new Group("A", 62, null), new Group("B", machines, null), new Group("C", 3, null));
        List<Job> jobs = IntStream.range(0, 300)
                .mapToObj(job -> job(
                        "J" + job,
                        random.nextInt(40),
                        random.ints(3, 0, 3)
                                .mapToObj(
                                        group -> new Operation(groups.get(group).name(), random.nextInt(9)))
                                .toArray(Operation[]::new)))
                .toList();
        ShopModel model = new ShopModel(new Shop("Wide", null, groups, jobs), Conditions.DEFAULT);

        assertSameInBothLoops(model, model.meanDurations());
    }

    private static void assertSameInBothLoops(ShopModel model, double[] durations) {
        Simulator simulator = new Simulator(model);
        List<PolicySpec> rules = Policies.ALL.stream()
                .filter(policy -> policy.kind().effort() == Effort.DISPATCHING
                        && policy.preparation().isEmpty())
                .filter(policy -> create(policy, model) instanceof Dispatcher)
                .toList();
        assertThat(rules).hasSizeGreaterThan(15);
        for (PolicySpec rule : rules) {
            Policy same = create(rule, model);
            Policy disguised = (floor, starter) -> same.makeStarts(floor, starter);

            assertThat(starts(simulator.run(create(rule, model), durations)))
                    .as(rule.label())
                    .isEqualTo(starts(simulator.run(disguised, durations)));
        }
    }

    private static Policy create(PolicySpec policy, ShopModel model) {
        return policy.create(PolicyContext.of(model), StopSignal.NEVER);
    }

    private static List<String> starts(Schedule schedule) {
        return IntStream.range(0, schedule.model().layout().operationCount())
                .map(schedule::startedAt)
                .mapToObj(operation -> "%s on %s in event %s, from %s to %s"
                        .formatted(
                                operation,
                                schedule.machine(operation),
                                schedule.event(operation),
                                schedule.start(operation),
                                schedule.end(operation)))
                .toList();
    }
}
