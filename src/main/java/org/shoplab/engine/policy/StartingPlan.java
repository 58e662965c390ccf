package org.shoplab.engine.policy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.plan.Bound;
import org.shoplab.engine.plan.NamedPlan;
import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.simulation.Simulator;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.ShopModel;

/** The parameter {@code start} of the policies that follow a plan, and the plan that it stands for. */
public final class StartingPlan {
    /** Before the name of one of the scenario's own plans. */
    private static final String OWN = "own:";

    private static final String SEARCH = "search";
    private static final String EXACT = "exact";

    public static final Parameter START = Parameter.choice(
                    "start",
                    "Starting plan",
                    "What ATC does, the best that a search finds, the provably best on a very small shop, or own:NAME for a plan of yours.",
                    "atc",
                    SEARCH,
                    EXACT)
            .alsoTaking(own("NAME"), typed -> nameIn(typed).map(name -> own(NamedPlan.checkName(name))));
    private static final Parameter ITERATIONS = Parameter.count(
                    "iterations",
                    "Plans to try",
                    "The length of the search. With auto it follows from the shop's size.",
                    Parameter.AUTO,
                    new Range(1, 1e9))
            .onlyWith(START, SEARCH);
    private static final Parameter SAMPLES = Parameter.count(
                    "samples", "Samples", "How many sampled days each plan is judged on.", "128", new Range(1, 1024))
            .onlyWith(START, SEARCH);
    static final Parameter BOUND = Parameter.choice(
                    "bound",
                    "Bound",
                    "Whether the plan has the least worst case or the least best case.",
                    "worst",
                    "best")
            .onlyWith(START, EXACT);
    static final List<Parameter> PARAMETERS = List.of(START, ITERATIONS, SAMPLES);

    private StartingPlan() {}

    /** The value of {@code start} that names this plan. */
    public static String own(String name) {
        return OWN + name;
    }

    /** The policy that keeps to the plan of this name. */
    public static PolicySpec following(String name) {
        return new PolicySpec(Catalogue.kind("plan"), Map.of(START.name(), own(name)));
    }

    /** The name of the scenario's own plan that the policy starts from. */
    public static Optional<String> ownPlanOf(PolicySpec spec) {
        return nameIn(spec.value(START));
    }

    public static boolean startsAny(NamedPlan plan, List<PolicySpec> policies) {
        return policies.stream().anyMatch(policy -> ownPlanOf(policy).equals(Optional.of(plan.name())));
    }

    private static Optional<String> nameIn(String value) {
        return value.regionMatches(true, 0, OWN, 0, OWN.length())
                ? Optional.of(value.substring(OWN.length()).strip())
                : Optional.empty();
    }

    public static boolean isUsedBy(PolicySpec spec) {
        return spec.kind().parameters().contains(START);
    }

    /** For a policy that follows a plan. */
    public static Plan of(PolicySpec spec, PolicyContext context, StopSignal stop) {
        Layout layout = context.model().layout();
        return ownPlanOf(spec)
                .map(name -> Words.choose("plan", name, context.ownPlans(), NamedPlan::name)
                        .on(layout))
                .or(() -> spec.preparation().map(search -> Plan.of(layout, context.obtain(search, stop))))
                .orElseGet(() -> Plan.of(InitialPlan.schedule(context.model(), stop)));
    }

    /** When each operation starts under the plan if every duration is its mean. */
    public static Schedule timetable(ShopModel model, Plan plan) {
        return new Simulator(model).run(new PlanFollower(model, plan), model.meanDurations());
    }

    static Optional<Preparation> preparation(PolicySpec spec, Bound bound) {
        return switch (spec.value(START)) {
            case SEARCH ->
                Optional.of(new SearchedPlan(
                        spec.value(ITERATIONS).equals(Parameter.AUTO) ? null : spec.count(ITERATIONS),
                        spec.count(SAMPLES)));
            case EXACT -> Optional.of(new ExactPlan(bound));
            default -> Optional.empty();
        };
    }
}
