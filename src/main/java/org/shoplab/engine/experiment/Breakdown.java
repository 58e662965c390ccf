package org.shoplab.engine.experiment;

import java.util.ArrayList;
import java.util.List;
import org.shoplab.engine.uncertainty.ShopModel;

/** How each job and each group fared under one policy in one cell, in file order. */
public record Breakdown(List<JobRisk> jobs, List<GroupUse> groups) {
    /** Bounds the memory: 16 MB. */
    private static final int MOST_COMPLETIONS_AT_ONCE = 2_000_000;

    /** Takes the {@link GroupTally} of each chunk. */
    public static Breakdown of(Results results, int cell, int policy, List<long[]> tallies) {
        Experiment experiment = results.experiment();
        ShopModel model = experiment.model(cell);
        boolean isRandom = experiment.isRandom(cell);
        int jobCount = model.layout().jobCount();
        int atOnce = MOST_COMPLETIONS_AT_ONCE / experiment.replications();
        List<JobRisk> jobs = new ArrayList<>();
        while (jobs.size() < jobCount) {
            for (double[] completions :
                    results.completions(cell, policy, jobs.size(), Math.min(atOnce, jobCount - jobs.size()))) {
                jobs.add(JobRisk.of(completions, model.due(jobs.size()), isRandom));
            }
        }
        return new Breakdown(List.copyOf(jobs), new GroupTally(model).means(tallies, experiment.replications()));
    }
}
