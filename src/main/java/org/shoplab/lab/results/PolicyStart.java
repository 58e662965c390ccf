package org.shoplab.lab.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.policy.StartingPlan;
import org.shoplab.engine.rules.ApparentTardinessCost;
import org.shoplab.lab.runs.FinishedRun;

/**
 * What one policy of a run started from in one cell.
 *
 * @param tuning absent unless it is a tuned ATC
 * @param planUrl lacks the format's extension, and is absent for a policy that follows no plan
 */
public record PolicyStart(
        PolicySpec policy,
        ApparentTardinessCost.@Nullable Tuning tuning,
        @Nullable String planUrl) {
    /** Of the policies that have a tuning or a plan. The cell counts from 0. */
    static List<PolicyStart> allIn(FinishedRun finished, int cell) {
        Map<String, double[]> prepared = finished.results().prepared(cell);
        List<PolicyStart> starts = new ArrayList<>();
        for (PolicySpec policy : finished.results().experiment().scenario().policies()) {
            starts.add(new PolicyStart(
                    policy,
                    policy.tuningAmong(prepared).orElse(null),
                    StartingPlan.isUsedBy(policy)
                            ? "%s/cells/%s/policies/%s/plan".formatted(finished.url(), cell + 1, starts.size() + 1)
                            : null));
        }
        return starts.stream()
                .filter(start -> start.tuning != null || start.planUrl != null)
                .toList();
    }
}
