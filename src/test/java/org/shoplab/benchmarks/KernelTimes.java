package org.shoplab.benchmarks;

import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.shoplab.engine.policy.PolicyContext;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.rollout.Rollout;
import org.shoplab.engine.rollout.Situation;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.simulation.Simulator;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.Futures;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Policies;

/** The example plant played once by the kernel, and by the loops that stand in for it on plain shops. Nothing is drawn or recorded. */
@State(Scope.Thread)
public class KernelTimes {
    private static final int FUTURES = 512;

    private final ShopModel model =
            new ShopModel(Fixtures.shop(Fixtures.REPORT_PLANT), Conditions.DEFAULT.with(Factor.CV, 0.3));
    private final double[][] durations =
            IntStream.range(0, FUTURES).mapToObj(new Futures(model)::durations).toArray(double[][]::new);
    private final Simulator simulator = new Simulator(model);
    private final Policy edd = PolicySpec.parse("edd").create(PolicyContext.of(model), StopSignal.NEVER);
    private final Policy eddInTheKernel = (floor, starter) -> edd.makeStarts(floor, starter);
    private final Policy plan = PolicySpec.parse("plan").create(PolicyContext.of(model), StopSignal.NEVER);
    private final Rollout rollout = new Rollout(new Situation(model, FUTURES), Policies.eddForRollouts(model));
    private int played;

    @Benchmark
    public Schedule ruleInTheKernel() {
        return simulator.runInPlace(eddInTheKernel, durations[nextFuture()]);
    }

    @Benchmark
    public Schedule ruleInTheDispatchLoop() {
        return simulator.runInPlace(edd, durations[nextFuture()]);
    }

    @Benchmark
    public double rollout() {
        return rollout.play(nextFuture(), Rollout.AS_BASE);
    }

    @Benchmark
    public Schedule planInTheKernel() {
        return simulator.runInPlace(plan, durations[nextFuture()]);
    }

    private int nextFuture() {
        played = (played + 1) % FUTURES;
        return played;
    }
}
