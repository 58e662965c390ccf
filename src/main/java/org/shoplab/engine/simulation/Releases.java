package org.shoplab.engine.simulation;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.uncertainty.ShopModel;

/** The jobs that have yet to arrive, in the order that they will. Those that are running or done are there already. */
final class Releases {
    private final int[] jobs;

    /** In clock time, and with an infinite one after the last. */
    private final double[] times;

    private int released;
    private double nextTime;

    Releases(ShopModel model) {
        Layout layout = model.layout();
        double[] byJob = layout.shop().jobs().stream()
                .mapToDouble(job -> model.clock().release(job.releaseAsGiven()))
                .toArray();
        jobs = IntStream.range(0, layout.jobCount())
                .filter(job -> !layout.job(job).isDone() && layout.runningOn(layout.firstUndone(job)) == NONE)
                .boxed()
                .sorted(Comparator.comparingDouble(job -> byJob[job]))
                .mapToInt(Integer::intValue)
                .toArray();
        times = DoubleStream.concat(
                        Arrays.stream(jobs).mapToDouble(job -> byJob[job]), DoubleStream.of(Double.POSITIVE_INFINITY))
                .toArray();
    }

    void reset() {
        released = 0;
        nextTime = times[0];
    }

    /** Infinite when every job has arrived. */
    double nextTime() {
        return nextTime;
    }

    int removeNext() {
        nextTime = times[released + 1];
        return jobs[released++];
    }
}
