package org.shoplab.lab.results;

import jakarta.ws.rs.core.Response.Status;
import java.util.List;
import org.shoplab.engine.experiment.Cell;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Explanation;
import org.shoplab.engine.lists.ComputedList;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.runs.FinishedRun;
import org.shoplab.lab.web.Deadline;
import org.shoplab.lab.web.Pages;

/** One replication of a run, replayed from the stored choices. Its numbers count from 1, as in a URL. */
final class Replay {
    private final FinishedRun finished;
    private final int cell;
    private final int number;
    private final Cell replayer;

    Replay(FinishedRun finished, int cellNumber, int number) {
        Experiment experiment = finished.results().experiment();
        this.finished = finished;
        this.cell = Pages.position(cellNumber, experiment.cells().size());
        this.number = Pages.position(number, experiment.replications()) + 1;
        replayer = experiment.cell(cell);
    }

    String urlOf(int replication) {
        return ResultPages.replicationUrl(finished.url(), cell, replication);
    }

    FinishedRun finished() {
        return finished;
    }

    int cellNumber() {
        return cell + 1;
    }

    int number() {
        return number;
    }

    ShopModel model() {
        return replayer.model();
    }

    PolicySpec policy(int policyNumber) {
        List<PolicySpec> policies = finished.results().experiment().scenario().policies();
        return policies.get(Pages.position(policyNumber, policies.size()));
    }

    Schedule schedule(int policyNumber) {
        int policy = Pages.position(policyNumber, replayer.policies().size());
        return replayer.replay(finished.results().outcomes(cell, policy, number), number);
    }

    /** In the scenario's order of policies. Each is replayed when it is taken from the list. */
    List<Schedule> schedules() {
        finished.results().checkHasDetail();
        return ComputedList.of(replayer.policies().size(), policy -> schedule(policy + 1));
    }

    /** Takes the policy's {@link #schedule}, which a caller may need too. */
    Explanation explain(int policyNumber, Schedule schedule, Explanation.Selection selection) {
        PolicySpec policy = policy(policyNumber);
        if (!policy.explainsDecisions()) {
            throw new Refusal(
                    Status.NOT_FOUND,
                    "The policy %s weighs no options, so it has no decisions to show.".formatted(policy.label()));
        }
        return Explanation.of(
                policy,
                replayer.context(finished.results().prepared(cell)),
                schedule,
                replayer.source().durations(number),
                selection,
                Deadline.forAPage());
    }
}
