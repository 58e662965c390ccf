package org.shoplab.engine.policy;

import java.util.List;
import java.util.function.Function;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.plan.Bound;
import org.shoplab.engine.rules.CostOverTime;
import org.shoplab.engine.rules.CriticalRatio;
import org.shoplab.engine.rules.EarliestDueDate;
import org.shoplab.engine.rules.FirstComeFirstServed;
import org.shoplab.engine.rules.LeastSlack;
import org.shoplab.engine.rules.LeastWorkRemaining;
import org.shoplab.engine.rules.LongestProcessingTime;
import org.shoplab.engine.rules.ModifiedDueDate;
import org.shoplab.engine.rules.ModifiedOperationDueDate;
import org.shoplab.engine.rules.MostWorkRemaining;
import org.shoplab.engine.rules.OperationDueDate;
import org.shoplab.engine.rules.RandomChoice;
import org.shoplab.engine.rules.ShortestProcessingTime;
import org.shoplab.engine.rules.SlackPerOperation;
import org.shoplab.engine.rules.StayWithFamily;
import org.shoplab.engine.rules.TimeQueueAndSlack;
import org.shoplab.engine.rules.WeightedModifiedOperationDueDate;
import org.shoplab.engine.rules.WeightedShortestProcessingTime;
import org.shoplab.engine.rules.WorkInNextQueue;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.uncertainty.ShopModel;

/** Every policy by name. Parsing, forms and help all follow from this list. */
public final class Catalogue {
    private static final Parameter LONGEST_WAIT = Parameter.number(
            "k",
            "Look-ahead (k)",
            "A job counts once its slack is below this many times its remaining work.",
            4,
            Range.POSITIVE);

    static final PolicyKind RANDOM = rule(
            "random",
            "Random choice",
            "any waiting operation, by lot. It shows what having a rule at all is worth",
            model -> new RandomChoice());

    /** New entries go last: a policy's position decides its colour. */
    public static final List<PolicyKind> KINDS = List.of(
            new PolicyKind(
                    "atc",
                    "Apparent tardiness cost",
                    "A free machine takes the waiting job that is most urgent for its length and weight.",
                    AtcFactory.PARAMETERS,
                    Effort.DISPATCHING,
                    new AtcFactory()),
            new PolicyKind(
                    "bc",
                    "Plan updated by best case",
                    "Follows a plan, and changes it when that cuts the tardiness if all goes as expected.",
                    UpdaterFactory.PARAMETERS,
                    Effort.BEST_CASE,
                    new UpdaterFactory(Bound.BEST_CASE)),
            new PolicyKind(
                    "wc",
                    "Plan updated by worst case",
                    "Follows a plan, and changes it when that cuts the expected tardiness under the worst possible luck.",
                    UpdaterFactory.PARAMETERS,
                    Effort.WORST_CASE,
                    new UpdaterFactory(Bound.WORST_CASE)),
            new PolicyKind(
                    "plan",
                    "Fixed plan",
                    "Each machine keeps to the order of a plan, whatever happens.",
                    FixedPlanFactory.PARAMETERS,
                    Effort.DISPATCHING,
                    new FixedPlanFactory()),
            rule(
                    "spt",
                    "Shortest processing time",
                    "the shortest waiting operation",
                    model -> new ShortestProcessingTime()),
            rule("edd", "Earliest due date", "the waiting job that is due first", model -> new EarliestDueDate()),
            rule("slack", "Least slack", "the waiting job with the least time to spare", model -> new LeastSlack()),
            new PolicyKind(
                    "lookahead",
                    "Look-ahead on sampled futures",
                    "Tries each option, waiting included, on many sampled futures, and takes the one that ends best.",
                    LookaheadFactory.PARAMETERS,
                    Effort.LOOKAHEAD,
                    new LookaheadFactory()),
            rule(
                    "fcfs",
                    "First come, first served",
                    "the operation that has waited longest",
                    model -> new FirstComeFirstServed()),
            rule(
                    "lpt",
                    "Longest processing time",
                    "the longest waiting operation",
                    model -> new LongestProcessingTime()),
            rule(
                    "wspt",
                    "Weighted shortest processing time",
                    "the operation that is shortest for its job's weight",
                    model -> new WeightedShortestProcessingTime()),
            rule(
                    "cr",
                    "Critical ratio",
                    "the job with the least time left for each hour of its remaining work",
                    model -> new CriticalRatio()),
            rule(
                    "odd",
                    "Operation due date",
                    "the operation that is due first, when each gets its share of its job's time",
                    model -> new OperationDueDate()),
            rule(
                    "mdd",
                    "Modified due date",
                    "the job that is due first, and among those that must be late, the one that can finish first",
                    model -> new ModifiedDueDate()),
            rule(
                    "mod",
                    "Modified operation due date",
                    "the operation that is due first, and among those that must be late, the shortest",
                    model -> new ModifiedOperationDueDate()),
            rule(
                    "wmod",
                    "Weighted modified operation due date",
                    "the operation that mod would, but with heavier jobs counting as more urgent",
                    model -> new WeightedModifiedOperationDueDate()),
            new PolicyKind(
                    "covert",
                    "Cost over time",
                    "A free machine takes the job whose likely cost of being late is highest for the operation's length.",
                    List.of(LONGEST_WAIT),
                    Effort.DISPATCHING,
                    (spec, context, stop) -> new CostOverTime(spec.number(LONGEST_WAIT))),
            rule(
                    "sro",
                    "Slack per remaining operation",
                    "the job with the least time to spare for each operation that it has left",
                    model -> new SlackPerOperation()),
            rule("mwkr", "Most work remaining", "the job with the most work left", model -> new MostWorkRemaining()),
            rule("lwkr", "Least work remaining", "the job with the least work left", model -> new LeastWorkRemaining()),
            rule(
                    "winq",
                    "Work in the next queue",
                    "the job that will find the least work waiting at its next group",
                    WorkInNextQueue::new),
            rule(
                    "pt-winq-slack",
                    "Time, next queue and slack",
                    "a short operation with a short queue after it, or else a job that is behind",
                    TimeQueueAndSlack::new),
            RANDOM,
            new PolicyKind(
                    "atcs",
                    "Apparent tardiness cost with set-ups",
                    "A free machine takes the job that is most urgent for its length and weight, and shuns long set-ups.",
                    AtcFactory.WITH_SETUPS,
                    Effort.DISPATCHING,
                    AtcFactory::withSetups),
            rule(
                    "family",
                    "Stay with the family",
                    "work of the family that it is set up for, and otherwise the job that is due first",
                    StayWithFamily::new));

    private Catalogue() {}

    public static PolicyKind kind(String name) {
        return Words.choose("policy", name, KINDS, PolicyKind::name);
    }

    private static PolicyKind rule(String name, String title, String takes, Function<ShopModel, Policy> factory) {
        return new PolicyKind(
                name,
                title,
                "A free machine takes " + takes + ".",
                List.of(),
                Effort.DISPATCHING,
                (spec, context, stop) -> factory.apply(context.model()));
    }
}
