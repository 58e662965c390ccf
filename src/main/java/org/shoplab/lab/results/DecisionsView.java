package org.shoplab.lab.results;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Explanation;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.plan.Bounds;
import org.shoplab.engine.policy.Decision;
import org.shoplab.engine.policy.Effort;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.formats.text.Figures;
import org.shoplab.formats.text.TimeLabels;
import org.shoplab.lab.lists.Paging;
import org.shoplab.lab.runs.FinishedRun;

/** A page of the decisions that one policy made in one replication. */
public final class DecisionsView {
    private static final int DECISIONS_ON_A_PAGE = 8;
    private static final int MOST_OPTIONS_LISTED = 50;
    private static final int MOST_PAGES = 1_000_000;

    /**
     * An option that was weighed.
     *
     * @param figures under the {@link #columns}, and none for a plan with a cycle
     */
    public record Weighed(String operation, String note, List<String> figures, boolean isChosen) {}

    /** One decision. Of very many options, it lists the first ones and the chosen one. */
    public record Review(String time, String machine, List<Weighed> options, int unlisted) {}

    private final Replay replay;
    private final int policyNumber;

    private final boolean showsAll;
    private final int page;
    private final Schedule schedule;
    private final Figures figures;
    private final Explanation explanation;

    DecisionsView(Replay replay, int policyNumber, boolean showsAll, int page) {
        this.replay = replay;
        this.policyNumber = policyNumber;
        this.showsAll = showsAll;
        this.page = Math.max(1, Math.min(page, MOST_PAGES));
        schedule = replay.schedule(policyNumber);
        // A digit more than elsewhere, since options are often close.
        figures = new Figures(Figures.forTimesIn(schedule).decimals() + 1);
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

    public boolean looksAhead() {
        return policy().kind().effort() == Effort.LOOKAHEAD;
    }

    /** Whether the two cases only compare plans, since they leave out how work pauses in this factory. */
    public boolean showsScores() {
        return !replay.model().compiled().hasTrueBounds();
    }

    public @Nullable Integer chosenHorizon() {
        return policy().chosenHorizon(replay.model().compiled()).orElse(null);
    }

    public boolean hasHorizon() {
        return policy().hasHorizon() || chosenHorizon() != null;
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

    /** The headings of the figures, for a page that has a decision. */
    public List<String> columns() {
        if (!(explanation.decisions().get(0).options().get(0) instanceof Decision.Forecast forecast)) {
            return showsScores() ? List.of("Best-case score", "Worst-case score") : List.of("Best case", "Worst case");
        }
        String threshold = Figures.single(forecast.loss().threshold());
        return switch (forecast.loss().objective()) {
            case MEAN -> List.of(hasHorizon() ? "Expected cost" : "Expected tardiness", "Futures");
            case TAIL -> List.of("Expected tardiness", "Expected excess over " + threshold, "Futures");
            case EXCEED -> List.of("Expected tardiness", "Chance of more than " + threshold, "Futures");
        };
    }

    public List<Review> reviews() {
        return explanation.decisions().stream().map(this::review).toList();
    }

    private Review review(Decision decision) {
        Layout layout = replay.model().layout();
        List<Weighed> options = new ArrayList<>();
        for (int index = 0; index < decision.options().size(); index++) {
            if (index >= MOST_OPTIONS_LISTED && index != decision.chosen()) {
                continue;
            }
            Decision.Option option = decision.options().get(index);
            options.add(new Weighed(
                    nameOf(option),
                    noteOn(option, options.isEmpty()) + groupNote(option, decision.machine()),
                    option instanceof Decision.Replan replan
                            ? boundsOf(replan)
                            : estimatesOf((Decision.Forecast) option),
                    index == decision.chosen()));
        }
        return new Review(
                new TimeLabels(replay.model().clock(), figures).beginning(decision.clockTime()),
                layout.machineName(decision.machine()),
                options,
                decision.options().size() - options.size());
    }

    private String nameOf(Decision.Option option) {
        int operation = option.operation();
        boolean isPlanned = option instanceof Decision.Replan;
        if (operation == Policy.WAIT) {
            return isPlanned ? "Nothing: stay idle" : "Wait for work on its way";
        }
        Layout layout = replay.model().layout();
        String label = layout.operation(operation).name();
        return layout.job(layout.jobOf(operation)).name() + ", operation " + layout.step(operation)
                + (label == null ? "" : " (" + label + ")")
                + (isPlanned ? loadNote(operation) : "");
    }

    /** No review changes a plan's loads, so they are those of the schedule. */
    private String loadNote(int operation) {
        Layout layout = replay.model().layout();
        List<String> others = layout.undoneOperations()
                .filter(other -> other != operation && schedule.leaderOf(other) == schedule.leaderOf(operation))
                .mapToObj(other -> layout.job(layout.jobOf(other)).name())
                .toList();
        return others.isEmpty() ? "" : ", in a load with " + Words.listed(others, "and");
    }

    private String groupNote(Decision.Option option, int machine) {
        Layout layout = replay.model().layout();
        int operation = option.operation();
        boolean isAlternative = option instanceof Decision.Replan
                && operation != Layout.NONE
                && layout.groupOf(operation) != layout.groupOfMachine(machine);
        return isAlternative
                ? ", here instead of on " + layout.operation(operation).group()
                : "";
    }

    private static String noteOn(Decision.Option option, boolean isFirst) {
        if (!(option instanceof Decision.Replan replan)) {
            return isFirst ? "the base policy's choice" : "";
        }
        if (replan.movesPredecessors()) {
            return "moved up with its earlier %soperations".formatted(replan.movesSuccessors() ? "and later " : "");
        }
        return isFirst ? "as planned" : replan.movesSuccessors() ? "moved up with its later operations" : "moved up";
    }

    private List<String> boundsOf(Decision.Replan replan) {
        Bounds bounds = replan.bounds();
        return bounds == null ? List.of() : List.of(figures.of(bounds.bestCase()), figures.of(bounds.worstCase()));
    }

    private List<String> estimatesOf(Decision.Forecast forecast) {
        String tardiness = figures.of(forecast.tardiness());
        String futures = Integer.toString(forecast.futures());
        return switch (forecast.loss().objective()) {
            case MEAN -> List.of(tardiness, futures);
            case TAIL -> List.of(tardiness, figures.of(forecast.objective()), futures);
            case EXCEED -> List.of(tardiness, new Figures(1).asPercent(forecast.objective()), futures);
        };
    }
}
