package org.shoplab.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.shoplab.engine.policy.InitialPlan;
import org.shoplab.engine.policy.PolicyContext;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.Simulator;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.DurationSampler;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.testing.Shops;

/** With a horizon, a load brings only some jobs up to date. */
class ReusedGraphTest {
    @Property(seed = "31", tries = 200)
    void aGraphThatIsLoadedAgainEqualsANewOne(@ForAll long seed, @ForAll boolean isFactory) {
        ShopModel model = isFactory ? Shops.randomFactory(seed) : Shops.randomModel(seed);
        Plan plan = InitialPlan.of(model);
        Policy follower = PolicySpec.parse("plan").create(PolicyContext.of(model), StopSignal.NEVER);
        PlanGraph reused = PlanGraph.of(model);
        PlanGraph alike = PlanGraph.of(model);
        Simulator simulator = new Simulator(model);
        Policy checker = (floor, starter) -> {
            if (floor.event() % 3 != 1) {
                int horizon = floor.event() % 7 == 6 ? PlanGraph.NO_HORIZON : 2 + floor.event() % 4;
                PlanGraph fresh = PlanGraph.of(model);
                fresh.load(plan, floor, horizon);
                reused.load(plan, floor, horizon);

                assertThat(alike.loadLike(reused, plan, floor)).isTrue();
                assertThat(contentOf(reused)).isEqualTo(contentOf(fresh)).isEqualTo(contentOf(alike));
                assertThat(reused.bestCase()).isEqualTo(sumOverAllJobs(fresh)).isEqualTo(alike.bestCase());
            }
            follower.makeStarts(floor, starter);
        };

        for (int replication = 1; replication <= 2; replication++) {
            simulator.runInPlace(checker, new DurationSampler(model, seed).durations(replication));
        }
    }

    private static List<String> contentOf(PlanGraph graph) {
        return IntStream.range(0, graph.size())
                .map(graph::inOrder)
                .sorted()
                .mapToObj(node ->
                        "%s: %s, %s to %s".formatted(node, graph.ready(node), graph.start(node), graph.end(node)))
                .toList();
    }

    private static double sumOverAllJobs(PlanGraph graph) {
        double sum = 0;
        for (int job = 0; job < graph.layout.jobCount(); job++) {
            sum += graph.has(job) ? graph.weight(job) * graph.bestCase(job) : 0;
        }
        return sum;
    }
}
