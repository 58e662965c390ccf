package org.shoplab.engine.simulation;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.shoplab.engine.uncertainty.ShopModel;

/** The jobs that have yet to arrive, in the order that they will. */
final class Releases {
    private final ShopModel model;
    private final int[] jobs;
    private int released;
    private double nextTime;

    Releases(ShopModel model) {
        this.model = model;
        jobs = IntStream.range(0, model.layout().jobCount())
                .boxed()
                .sorted(Comparator.comparingDouble(model::release))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    void reset() {
        released = 0;
        nextTime = model.release(jobs[0]);
    }

    /** Infinite when every job has arrived. */
    double nextTime() {
        return nextTime;
    }

    int removeNext() {
        int job = jobs[released++];
        nextTime = released < jobs.length ? model.release(jobs[released]) : Double.POSITIVE_INFINITY;
        return job;
    }
}
