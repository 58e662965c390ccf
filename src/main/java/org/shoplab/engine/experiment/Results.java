package org.shoplab.engine.experiment;

import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.shoplab.engine.factory.ShopClock;

/** All of a finished experiment, wherever it is kept. */
public interface Results extends Summaries {
    /** A policy's chunks in order of replication. They may be fetched one at a time. */
    Iterable<Outcomes> outcomes(int cell, int policy);

    /** The measure in every replication. */
    double[] sample(int cell, int policy, Measure measure);

    /** The same for each policy. Large ones may be fetched again each time that they are taken from the list. */
    default List<double[]> samples(int cell, Measure measure) {
        return Samples.of(experiment().scenario().policies().size(), policy -> sample(cell, policy, measure));
    }

    /** For each of some consecutive jobs, its completion in every replication. */
    default List<double[]> completions(int cell, int policy, int firstJob, int jobs) {
        ShopClock clock = experiment().compiled(cell).clock();
        return clockCompletions(cell, policy, firstJob, jobs).stream()
                .map(clock::shopTimes)
                .toList();
    }

    /** The same in clock time, which is how they are kept, since a date cannot be had back from a shop time. */
    List<double[]> clockCompletions(int cell, int policy, int firstJob, int jobs);

    /** Hands over those of each job in turn, with its number. At most 8 MB of them are in memory at once. */
    default void forEachJob(int cell, int policy, ObjIntConsumer<double[]> reader) {
        int jobs = experiment().shop().jobs().size();
        int atOnce = 1_000_000 / experiment().replications();
        int job = 0;
        while (job < jobs) {
            for (double[] completions : clockCompletions(cell, policy, job, Math.min(atOnce, jobs - job))) {
                reader.accept(completions, job++);
            }
        }
    }

    Breakdown breakdown(int cell, int policy);

    /** The results of the cell's preparations, by their keys. */
    Map<String, double[]> prepared(int cell);
}
