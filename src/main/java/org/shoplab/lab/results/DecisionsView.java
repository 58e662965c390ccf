package org.shoplab.lab.results;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Explanation;
import org.shoplab.engine.plan.Bounds;
import org.shoplab.engine.policy.Decision;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.formats.text.Figures;
import org.shoplab.formats.text.TimeLabels;
import org.shoplab.lab.lists.Paging;
import org.shoplab.lab.runs.FinishedRun;

/** A page of the decisions that one policy made in one replication. */
public final class DecisionsView {
    private static final int DECISIONS_ON_A_PAGE = 8;
    private static final int MOST_PAGES = 1_000_000;

    /** A plan that was weighed. One with a cycle has no bounds. */
    public record Weighed(
            String operation, String move, @Nullable Bounds bounds, boolean isChosen) {}

    /** One review. */
    public record Review(String time, String machine, List<Weighed> options) {}

    private final Replay replay;
    private final int policyNumber;

    private final boolean showsAll;
    private final int page;
    private final Schedule schedule;
    private final Explanation explanation;

    DecisionsView(Replay replay, int policyNumber, boolean showsAll, int page) {
        this.replay = replay;
        this.policyNumber = policyNumber;
        this.showsAll = showsAll;
        this.page = Math.max(1, Math.min(page, MOST_PAGES));
        schedule = replay.schedule(policyNumber);
        explanation = replay.explain(
                policyNumber,
                schedule,
                new Explanation.Selection(!showsAll, (this.page - 1) * DECISIONS_ON_A_PAGE, DECISIONS_ON_A_PAGE));
    }

    public FinishedRun finished() {
        return replay.finished();
    }

    public String replicationUrl() {
        return replay.urlOf(replay.number());
    }

    public String url(boolean all) {
        return "%s/decisions/%s?all=%s".formatted(replicationUrl(), policyNumber, all);
    }

    public int policyNumber() {
        return policyNumber;
    }

    public PolicySpec policy() {
        return replay.policy(policyNumber);
    }

    public Shop shop() {
        return replay.model().layout().shop();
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
        Layout layout = replay.model().layout();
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
        return new Review(
                new TimeLabels(shop().timeline(), figures()).beginning(decision.time()),
                layout.machineName(decision.machine()),
                options);
    }
}
