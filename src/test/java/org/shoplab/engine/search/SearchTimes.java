package org.shoplab.engine.search;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.testing.Fixtures;

/** One plan of the example plant, timed by the search's own loops. */
@State(Scope.Thread)
public class SearchTimes {
    private static final int SAMPLES = 128;

    private final ShopModel model = new ShopModel(Fixtures.shop(Fixtures.REPORT_PLANT), Conditions.DEFAULT);
    private final Candidate candidate = PlanTimersTest.shuffled(model, 1);
    private final GapFiller filler = new GapFiller(model);
    private final SampledDays days = new SampledDays(model, SAMPLES);

    @Setup
    @Benchmark
    public void fillGaps() {
        candidate.cost = filler.fill(candidate, Double.POSITIVE_INFINITY);
    }

    @Benchmark
    @OperationsPerInvocation(SAMPLES)
    public double sampledDay() {
        return days.judge(candidate);
    }
}
