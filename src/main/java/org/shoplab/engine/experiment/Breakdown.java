package org.shoplab.engine.experiment;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * How each job, group and crew fared under one policy in one cell, in file order.
 *
 * @param crews for each, the share of its people's time that they worked
 */
public record Breakdown(List<JobRisk> jobs, List<GroupUse> groups, List<Double> crews) {
    /** One that was stored before there were crews has no such list. */
    public Breakdown {
        crews = requireNonNullElse(crews, List.of());
    }

    /** Takes the {@link GroupTally} of each chunk. */
    public static Breakdown of(Results results, int cell, int policy, List<long[]> tallies) {
        Experiment experiment = results.experiment();
        ShopModel model = experiment.model(cell);
        boolean isRandom = experiment.isRandom(cell);
        List<JobRisk> jobs = new ArrayList<>();
        results.forEachJob(cell, policy, (completions, job) -> jobs.add(JobRisk.of(completions, model, job, isRandom)));
        GroupTally tally = new GroupTally(model);
        return new Breakdown(
                List.copyOf(jobs),
                tally.groups(tallies, experiment.replications()),
                tally.crews(tallies, experiment.replications()));
    }
}
