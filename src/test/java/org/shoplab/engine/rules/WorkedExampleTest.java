package org.shoplab.engine.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.engine.experiment.LocalResults;
import org.shoplab.engine.policy.PolicyContext;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.simulation.Simulator;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.testing.Policies;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Simulations;

/**
 * The saw falls free at time 10 with three jobs waiting. 8 units of work wait at the mill, and none at the drill.
 *
 * <pre>
 *     release  due  weight  route                       work  slack  due at the saw
 * A         4   40       1  Saw 2, Mill 10                12     18  4 + 36 * 2 / 12 = 10
 * B         1   22       3  Saw 9                          9      3  22
 * C         2   26       2  Saw 5, Drill 7, Drill 12      24     -8  2 + 24 * 5 / 24 = 7
 * </pre>
 */
class WorkedExampleTest {
    private static final ShopModel MODEL = Shops.model(
            new Job("A", 4, 40.0, 1, List.of(new Operation("Saw", 2), new Operation("Mill", 10))),
            new Job("B", 1, 22.0, 3, List.of(new Operation("Saw", 9))),
            new Job(
                    "C",
                    2,
                    26.0,
                    2,
                    List.of(new Operation("Saw", 5), new Operation("Drill", 7), new Operation("Drill", 12))),
            Shops.job("On the saw", 99, new Operation("Saw", 10)),
            Shops.job("On the mill", 99, new Operation("Mill", 100)),
            new Job("At the mill", 1, 99.0, 1, List.of(new Operation("Mill", 8))));
    private static final int SAW = 0;

    /** The highest priority wins, so a rule that takes the least of something has minus that. */
    private static final String PRIORITIES = """
            # rule        |       A |       B |       C | takes
            fcfs          |      -4 |      -1 |      -2 | B
            spt           |      -2 |      -9 |      -5 | A
            lpt           |       2 |       9 |       5 | B
            # 2/1, 9/3, 5/2
            wspt          |      -2 |      -3 |    -2.5 | A
            edd           |     -40 |     -22 |     -26 | B
            # With no families, the place among the due dates 22, 26, 40 and 99
            family        |      -2 |       0 |      -1 | B
            slack         |     -18 |      -3 |       8 | C
            # 30/12, 12/9, 16/24
            cr            |    -2.5 | -1.3333 | -0.6667 | C
            odd           |     -10 |     -22 |      -7 | C
            # max(40, 22), max(22, 19), max(26, 34)
            mdd           |     -40 |     -22 |     -34 | B
            # max(10, 12), max(22, 19), max(7, 15)
            mod           |     -12 |     -22 |     -15 | A
            # max(0, 2)/1, max(12, 9)/3, max(-3, 5)/2
            wmod          |      -2 |      -4 |    -2.5 | A
            # (1 - 18/48) 1/2, (1 - 3/36) 3/9, (1 - 0) 2/5
            covert        |  0.3125 |  0.3056 |     0.4 | C
            # A's slack is past 1 x 12, and (1 - 3/9) 3/9
            covert(k=1)   |       0 |  0.2222 |     0.4 | C
            # 18/2, 3/1, -8/3
            sro           |      -9 |      -3 |  2.6667 | C
            mwkr          |      12 |       9 |      24 | C
            lwkr          |     -12 |      -9 |     -24 | B
            winq          |      -8 |       0 |       0 | B
            # 2 + 8 + 0, 9 + 0 + 0, 5 + 0 - 8
            pt-winq-slack |     -10 |      -9 |       3 | C
            """;

    /** ATC and the random choice have tests of their own. */
    @Test
    void everyOtherRuleHasARow() {
        List<String> rules = Policies.ALL.stream()
                .filter(policy -> policy.create(PolicyContext.of(MODEL), StopSignal.NEVER) instanceof DispatchingRule)
                .map(policy -> policy.kind().name())
                .filter(name -> !List.of("atc", "atcs", "random").contains(name))
                .toList();
        assertThat(PRIORITIES.lines().map(row -> row.split("[ (|]", 2)[0])).containsAll(rules);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = PRIORITIES)
    void eachRuleHasThePrioritiesWorkedOutByHand(String name, double a, double b, double c, String taken) {
        DispatchingRule rule =
                (DispatchingRule) PolicySpec.parse(name).create(PolicyContext.of(MODEL), StopSignal.NEVER);
        List<double[]> seen = new ArrayList<>();
        Policy watched = Policies.choosing((floor, machine) -> {
            if (floor.now() == 10 && machine == SAW) {
                rule.survey(floor, SAW);
                seen.add(IntStream.range(0, 3)
                        .mapToDouble(job -> rule.priority(
                                floor, new Candidate(MODEL).set(10, floor.currentOperation(job), 0, false)))
                        .toArray());
            }
            return rule.choose(floor, machine);
        });

        Schedule schedule = new Simulator(MODEL).run(watched, MODEL.meanDurations());

        assertThat(seen.get(0)).containsExactly(new double[] {a, b, c}, within(1e-4));
        assertThat(schedule.start(MODEL.layout().firstOperation("ABC".indexOf(taken))))
                .isEqualTo(10);
    }

    /** Of the six orders, B ends at 19 in the two that it leads, at 21 after A, at 24 after C, and at 26 in the other two. */
    @Test
    void randomTakesEveryOrderEquallyOftenEvenWithFixedTimes() {
        LocalResults results = Simulations.run(MODEL.layout().shop(), "'policies': ['random'], 'replications': 3000");
        double[] endsOfB = results.completions(0, 0, 1, 1).get(0);

        assertThat(results.experiment().isRandom()).isTrue();
        Map.of(19, 1000, 21, 500, 24, 500, 26, 1000)
                .forEach((end, expected) -> assertThat(Arrays.stream(endsOfB)
                                .filter(actual -> actual == end)
                                .count())
                        .isBetween(expected - 80L, expected + 80L));
    }

    @Test
    void aJobThatReturnsToTheSameGroupDoesNotCountItsOwnWork() {
        ShopModel model = Shops.model(
                Shops.job("Leaves", 99, new Operation("Saw", 3), new Operation("Mill", 1)),
                Shops.job("Returns", 99, new Operation("Saw", 9), new Operation("Saw", 1)),
                Shops.job("At the mill", 99, new Operation("Mill", 5)));
        assertThat(Policies.play("winq", model, model.meanDurations()).start(2))
                .as("3 at the saw is less than 5 at the mill")
                .isZero();
    }
}
