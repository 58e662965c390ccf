package org.shoplab.engine.policy;

import java.util.List;
import java.util.function.Function;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.plan.BestCaseScorer;
import org.shoplab.engine.plan.WorstCaseScorer;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.uncertainty.ShopModel;

/** Every policy by name. Parsing, forms and help all follow from this list. */
public final class Catalogue {
    private static final Parameter LOOK_AHEAD = Parameter.number(
            "k",
            "Look-ahead (k)",
            "How early a job starts to count as urgent, in average operation times.",
            ApparentTardinessCost.DEFAULT_LOOK_AHEAD,
            Range.POSITIVE);
    private static final Parameter WAITING = Parameter.number(
            "b",
            "Expected waiting (b)",
            "The queueing expected at each later operation, as a multiple of its time.",
            ApparentTardinessCost.DEFAULT_WAITING,
            Range.NOT_NEGATIVE);
    private static final Parameter REACH = Parameter.number(
            "c",
            "Reach (c)",
            "How far past the planned operation's end to look for replacements, in its standard deviations.",
            2,
            Range.NOT_NEGATIVE);
    private static final Parameter SUCCESSORS = Parameter.choice(
            "successors",
            "Move successors",
            "Whether to also try moving the replacement's later operations up.",
            "on",
            "off");
    private static final Parameter REVIEW = Parameter.choice(
            "review",
            "Review",
            "Which machines to review: those just freed, or every idle one at each event.",
            "freed",
            "idle");
    private static final List<Parameter> UPDATING = List.of(REACH, SUCCESSORS, REVIEW);

    /** New entries go last: a policy's position decides its colour. */
    public static final List<PolicyKind> KINDS = List.of(
            new PolicyKind(
                    "atc",
                    "Apparent tardiness cost",
                    "A free machine takes the waiting job that is most urgent for its length and weight.",
                    List.of(LOOK_AHEAD, WAITING),
                    Effort.DISPATCHING,
                    (spec, model, stop) ->
                            new ApparentTardinessCost(model, spec.number(LOOK_AHEAD), spec.number(WAITING))),
            new PolicyKind(
                    "bc",
                    "Plan updated by best case",
                    "Follows a plan, and changes it when that cuts the tardiness if all goes as expected.",
                    UPDATING,
                    Effort.BEST_CASE,
                    (spec, model, stop) -> new PlanUpdater(model, updating(spec), new BestCaseScorer(), stop)),
            new PolicyKind(
                    "wc",
                    "Plan updated by worst case",
                    "Follows a plan, and changes it when that cuts the expected tardiness under the worst possible luck.",
                    UPDATING,
                    Effort.WORST_CASE,
                    (spec, model, stop) ->
                            new PlanUpdater(model, updating(spec), new WorstCaseScorer(model, stop), stop)),
            simple(
                    "plan",
                    "Fixed plan",
                    "Keeps to the order that ATC would choose if all went as expected, whatever happens.",
                    model -> new PlanFollower(InitialPlan.of(model))),
            simple(
                    "spt",
                    "Shortest processing time",
                    "A free machine takes the shortest waiting operation.",
                    model -> new ShortestProcessingTime()),
            simple(
                    "edd",
                    "Earliest due date",
                    "A free machine takes the waiting job that is due first.",
                    model -> new EarliestDueDate()),
            simple(
                    "slack",
                    "Least slack",
                    "A free machine takes the waiting job with the least time to spare.",
                    model -> new LeastSlack()));

    private Catalogue() {}

    public static PolicyKind kind(String name) {
        return Words.choose("policy", name, KINDS, PolicyKind::name);
    }

    private static PolicyKind simple(String name, String title, String help, Function<ShopModel, Policy> factory) {
        return new PolicyKind(
                name, title, help, List.of(), Effort.DISPATCHING, (spec, model, stop) -> factory.apply(model));
    }

    private static PlanUpdater.Settings updating(PolicySpec spec) {
        return new PlanUpdater.Settings(
                spec.number(REACH),
                spec.value(SUCCESSORS).equals("on"),
                spec.value(REVIEW).equals("idle"));
    }
}
