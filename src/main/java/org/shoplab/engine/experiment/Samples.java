package org.shoplab.engine.experiment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.shoplab.engine.lists.ComputedList;

/** Forty policies' values in a million replications take 320 MB, so only some are kept, and the rest fetched each time. */
public final class Samples {
    static final int MOST_VALUES_KEPT = 4_000_000;

    private Samples() {}

    /** The list serves one thread. */
    public static List<double[]> of(int policies, IntFunction<double[]> sampleOf) {
        Map<Integer, double[]> kept = new HashMap<>();
        return ComputedList.of(policies, policy -> {
            double[] sample = kept.get(policy);
            if (sample == null) {
                sample = sampleOf.apply(policy);
                if ((kept.size() + 1L) * sample.length <= MOST_VALUES_KEPT) {
                    kept.put(policy, sample);
                }
            }
            return sample;
        });
    }
}
