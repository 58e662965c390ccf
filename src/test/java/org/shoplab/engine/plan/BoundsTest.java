package org.shoplab.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.engine.policy.InitialPlan;
import org.shoplab.engine.policy.PolicyContext;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.policy.StartingPlan;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.Simulator;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.DurationSampler;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.testing.Shops;

class BoundsTest {
    private static Bounds bounds(ShopModel model) {
        return Bounds.of(model, InitialPlan.of(model), StopSignal.NEVER);
    }

    @ParameterizedTest
    @CsvSource({"60, 1", "20, 1", "500, 1", "0, 0.001", "59.99, 0.001", "1e6, 1", "60, 50"})
    void aChainHasTheClosedForm(double due, double scale) {
        ShopModel model = Shops.model(Shops.job(
                "A",
                due,
                new Operation("Saw", 10, 3 * scale),
                new Operation("Mill", 20, 0.0),
                new Operation("Saw", 30, 5 * scale)));
        double lateness = 60 - due;

        double expected = (lateness + Math.hypot(8 * scale, lateness)) / 2;
        assertThat(bounds(model).worstCase()).isCloseTo(expected, within(1e-9 + 1e-7 * expected));
        assertThat(bounds(model).bestCase()).isEqualTo(Math.max(0, lateness));
    }

    /** Descendants are marked for 64 jobs at a time. */
    @Test
    void eachOfManyUnrelatedJobsKeepsItsOwnWorstCase() {
        ShopModel model = Shops.model(IntStream.range(0, 130)
                .mapToObj(job -> Shops.job("J" + job, 500 - job, new Operation("G" + job, 500 - job, 2.0 * job)))
                .toArray(Job[]::new));

        assertThat(bounds(model).jobs().stream()
                        .mapToDouble(Bounds.JobBounds::worstCase)
                        .toArray())
                .containsExactly(IntStream.range(0, 130).asDoubleStream().toArray(), within(1e-6));
    }

    @Property(seed = "3", tries = 100)
    void withNothingRandomTheBoundsMeet(@ForAll long seed) {
        Shop shop = Shops.random(seed);
        List<Job> certain = shop.jobs().stream()
                .map(job -> new Job(
                        job.name(),
                        job.release(),
                        job.due(),
                        job.weight(),
                        job.operations().stream()
                                .map(operation -> new Operation(operation.group(), operation.time()))
                                .toList()))
                .toList();
        ShopModel model = new ShopModel(
                new Shop("Certain", null, shop.groups(), certain), Conditions.DEFAULT.with(Factor.REPAIR_FACTOR, 0));

        assertThat(bounds(model).worstCase())
                .isEqualTo(bounds(model).bestCase())
                .isEqualTo(InitialPlan.schedule(model, StopSignal.NEVER).weightedTardiness());
    }

    @Property(seed = "4", tries = 150)
    void sampledMeansLieBetweenTheBounds(@ForAll long seed) {
        assertSampledMeanLiesBetweenTheBounds(Shops.randomModel(seed), seed);
    }

    @Property(seed = "6", tries = 150, maxDiscardRatio = 20)
    void theyDoSoInEveryFactoryThatHasTrueBounds(@ForAll long seed) {
        ShopModel model = Shops.randomFactory(seed);
        Assume.that(!model.compiled().isPlain() && model.compiled().hasTrueBounds());

        assertSampledMeanLiesBetweenTheBounds(model, seed);
        assertThat(StartingPlan.timetable(model, InitialPlan.of(model)).weightedTardiness())
                .isCloseTo(bounds(model).bestCase(), within(1e-6));
    }

    private static void assertSampledMeanLiesBetweenTheBounds(ShopModel model, long seed) {
        DurationSampler sampler = new DurationSampler(model, seed);
        Simulator simulator = new Simulator(model);
        Policy plan = PolicySpec.parse("plan").create(PolicyContext.of(model), StopSignal.NEVER);
        SummaryStatistics tardiness = new SummaryStatistics();
        for (int replication = 1; replication <= 4000; replication++) {
            tardiness.addValue(
                    simulator.run(plan, sampler.durations(replication)).weightedTardiness());
        }

        double error = 1e-6 + 4 * tardiness.getStandardDeviation() / Math.sqrt((double) tardiness.getN());
        assertThat(tardiness.getMean())
                .isBetween(bounds(model).bestCase() - error, bounds(model).worstCase() + error);
    }

    /** The solver's value is a lower bound, and the formula gives an upper one for any durations z. They must meet. */
    @Property(seed = "5", tries = 400)
    void theUpperCertificateConfirmsTheFlowValue(@ForAll long seed) {
        assertCertified(Shops.randomModel(seed));
    }

    @Property(seed = "7", tries = 300)
    void itDoesSoWithTheJoinsAndWaitsOfAFactory(@ForAll long seed) {
        assertCertified(Shops.randomFactory(seed));
    }

    private static void assertCertified(ShopModel model) {
        PlanGraph network = PlanGraph.atStart(model, InitialPlan.of(model));
        List<Bounds.JobBounds> jobs = Bounds.of(network, StopSignal.NEVER).jobs();
        for (int job = 0; job < jobs.size(); job++) {
            double value = jobs.get(job).worstCase();
            assertThat(network.has(job) ? certificate(network, job) : 0)
                    .as("job %s", job)
                    .isBetween(value - 1e-7, value * (1 + 1e-5) + 1e-6);
        }
    }

    private static double certificate(PlanGraph network, int job) {
        int nodes = FlowGraph.mostNodes(network.model);
        FlowGraph graph = new FlowGraph(network.model);
        graph.load(network);
        JobFlow flow = new JobFlow(nodes);
        flow.load(graph, job, new Climb(FlowGraph.slotCount(network.model)).shares);
        ShareSweep sweep = new ShareSweep(flow);
        CycleShift shift = new CycleShift(flow, nodes);
        double lowest = Double.POSITIVE_INFINITY;
        for (int round = 0; round < 1000; round++) {
            flow.spread();
            lowest = Math.min(lowest, upperBound(flow, nodes));
            if (round % 2 == 0) {
                sweep.improve(0.3);
            } else {
                shift.improve(-1);
            }
        }
        return lowest;
    }

    private static double upperBound(JobFlow flow, int nodes) {
        double[] end = new double[nodes];
        double excess = 0;
        for (int index = 0; index < flow.count(); index++) {
            FlowNode node = flow.node(index);
            end[node.position] = node.length
                    + Math.max(end[node.jobInput.position] + node.jobDelay, end[node.machineInput.position]);
            double shortfall = node.mean - node.length;
            excess += (shortfall + Math.hypot(node.sd, shortfall)) / 2;
        }
        return end[flow.node(flow.count() - 1).position] + excess;
    }

    @Test
    void aCycleIsRefusedWithAnOperationOnIt() {
        ShopModel model = Shops.model(
                Shops.job("Behind", 9, new Operation("Saw", 1)),
                Shops.job("Knot", 9, new Operation("Saw", 1), new Operation("Saw", 1)));
        Plan plan = Plan.of(model.layout(), List.of(List.of(2, 1, 0)));
        assertThatThrownBy(() -> Bounds.of(model, plan, StopSignal.NEVER))
                .hasMessageContaining("cycle: job Knot, operation");
    }
}
