package org.shoplab.lab.results;

import jakarta.ws.rs.NotFoundException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Cell;
import org.shoplab.engine.experiment.Explanation;
import org.shoplab.engine.plan.Bounds;
import org.shoplab.engine.policy.Decision;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.formats.text.Figures;
import org.shoplab.lab.runs.StoredResults;
import org.shoplab.lab.web.Deadline;
import org.shoplab.lab.web.Paging;

/** A page of the decisions that one policy made in one replication. */
public final class DecisionsView {
    private static final int DECISIONS_ON_A_PAGE = 8;
    private static final int MOST_PAGES = 1_000_000;

    /** A plan that was weighed. One with a cycle has no bounds. */
    public record Weighed(
            String operation, String move, @Nullable Bounds bounds, boolean isChosen) {}

    /** One review. */
    public record Review(double time, String machine, List<Weighed> options) {}

    private final String replicationUrl;
    private final int policyNumber;
    private final PolicySpec policy;
    private final Schedule schedule;
    private final boolean showsAll;
    private final int page;
    private final Explanation explanation;

    DecisionsView(
            long run, StoredResults results, int cell, int replication, int policyIndex, boolean showsAll, int page) {
        this.showsAll = showsAll;
        this.page = Math.max(1, Math.min(page, MOST_PAGES));
        replicationUrl = ReplicationView.url(run, cell, replication);
        policyNumber = policyIndex + 1;
        policy = results.experiment().scenario().policies().get(policyIndex);
        if (!policy.explainsDecisions()) {
            throw new NotFoundException();
        }
        Cell replayer = results.experiment().cell(cell);
        schedule = replayer.replay(results.outcomes(cell, policyIndex, replication), replication);
        explanation = Explanation.of(
                policy,
                schedule,
                replayer.source().durations(replication),
                new Explanation.Selection(!showsAll, (this.page - 1) * DECISIONS_ON_A_PAGE, DECISIONS_ON_A_PAGE),
                Deadline.forAPage());
    }

    public String replicationUrl() {
        return replicationUrl;
    }

    public String url(boolean all) {
        return "%s/decisions/%s?all=%s".formatted(replicationUrl, policyNumber, all);
    }

    public int policyNumber() {
        return policyNumber;
    }

    public PolicySpec policy() {
        return policy;
    }

    public Shop shop() {
        return schedule.model().layout().shop();
    }

    public boolean showsAll() {
        return showsAll;
    }

    public Explanation explanation() {
        return explanation;
    }

    public Paging paging() {
        return new Paging(page, DECISIONS_ON_A_PAGE, showsAll ? explanation.reviews() : explanation.changes());
    }

    /** A digit more than elsewhere, since plans are often close. */
    public Figures figures() {
        return new Figures(Figures.forTimesIn(schedule).decimals() + 1);
    }

    public List<Review> reviews() {
        return explanation.decisions().stream().map(this::review).toList();
    }

    private Review review(Decision decision) {
        Layout layout = schedule.model().layout();
        List<Weighed> options = new ArrayList<>();
        for (Decision.Choice choice : decision.options()) {
            String move = options.isEmpty()
                    ? "as planned"
                    : choice.movesSuccessors() ? "moved up with its later operations" : "moved up";
            options.add(new Weighed(
                    layout.job(layout.jobOf(choice.operation())).name() + ", operation "
                            + layout.step(choice.operation()),
                    move,
                    choice.bounds(),
                    options.size() == decision.chosen()));
        }
        return new Review(decision.time(), layout.machineName(decision.machine()), options);
    }
}
