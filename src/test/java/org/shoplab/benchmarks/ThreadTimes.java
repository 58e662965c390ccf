package org.shoplab.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.LocalResults;

/** A whole run of the example, statistics included, as {@code simulate} carries it out. */
@State(Scope.Benchmark)
public class ThreadTimes {
    private final Experiment experiment = Workloads.example(1000, "atc", "bc", "wc");

    @Param({"1", "2"})
    public int threads;

    @Benchmark
    public LocalResults run() {
        return LocalResults.run(experiment, round -> round.cut(0.2), threads, false, replications -> {});
    }
}
