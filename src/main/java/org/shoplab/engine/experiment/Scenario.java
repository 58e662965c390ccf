package org.shoplab.engine.experiment;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.plan.NamedPlan;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.policy.StartingPlan;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Conditions;

/**
 * A question to ask of a shop: which policies, under which conditions, how many times.
 *
 * @param replications for each cell; with a precision, at most
 * @param plans the user's own, for policies to start from
 * @param measure what the verdict and the precision go by; absent for the policies' own objective
 */
public record Scenario(
        String name,
        int replications,
        long seed,
        List<PolicySpec> policies,
        List<NamedPlan> plans,
        Sweep conditions,
        @Nullable Measure measure,
        @Nullable Precision precision) {
    public static final Range REPLICATIONS = new Range(1, 1_000_000);
    public static final int MOST_POLICIES = 40;

    /** In all replications of all cells under all policies. Each is stored, in about three bytes. */
    private static final double MOST_SIMULATED_OPERATIONS = 4e10;

    public static final Scenario DEFAULT = new Scenario(
            "Scenario",
            100,
            1,
            Stream.of("atc(k=3,b=2)", "bc(c=2)", "wc(c=2)")
                    .map(PolicySpec::parse)
                    .toList(),
            Sweep.DEFAULT);

    public Scenario {
        Names.check("the name", name);
        REPLICATIONS.checkWhole("the number of replications", replications);
        checkPolicyCount(policies.size());
        policies = List.copyOf(policies);
        Names.checkDistinct("policy", policies.stream().map(PolicySpec::label).toList());
        plans = List.copyOf(plans);
        checkPlans(plans, policies);
    }

    public Scenario(String name, int replications, long seed, List<PolicySpec> policies, Sweep conditions) {
        this(name, replications, seed, policies, List.of(), conditions, null, null);
    }

    private static void checkPlans(List<NamedPlan> plans, List<PolicySpec> policies) {
        if (plans.size() > MOST_POLICIES) {
            throw new InputException("there are %s plans. Keep at most %s.".formatted(plans.size(), MOST_POLICIES));
        }
        List<String> names = plans.stream().map(NamedPlan::name).toList();
        Names.checkDistinct("plan", names);
        for (PolicySpec policy : policies) {
            StartingPlan.ownPlanOf(policy).filter(plan -> !names.contains(plan)).ifPresent(plan -> {
                throw Words.unknown("plan", plan, names)
                        .followedBy("A plan comes in the scenario's \"plans\", or with --plan FILE.")
                        .within("policy " + policy.label());
            });
        }
    }

    public static void checkPolicyCount(int count) {
        if (count < 1 || count > MOST_POLICIES) {
            throw new InputException("there are %s policies. Choose from 1 to %s.".formatted(count, MOST_POLICIES));
        }
    }

    /** Refuses a shop that lacks the due dates or groups that this needs, or that is too large for it. */
    public void checkFits(Shop shop) {
        List<Conditions> cells = conditions.cells();
        conditions.checkFits(shop);
        checkPoliciesFit(policies, plans, conditions, shop);
        double operations = (double) replications * cells.size() * policies.size() * shop.operationCount();
        if (operations > MOST_SIMULATED_OPERATIONS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "this would simulate %,.0f operations, and the limit is %,.0f. Use fewer replications, cells or policies.",
                    operations,
                    MOST_SIMULATED_OPERATIONS));
        }
    }

    /** Holds the policies, and the plans that they start from, against the shop as each cell equips it. */
    public static void checkPoliciesFit(List<PolicySpec> policies, List<NamedPlan> plans, Sweep conditions, Shop shop) {

        for (Conditions cell : conditions.plants()) {
            CompiledShop equipped = new CompiledShop(cell.equip(shop));
            policies.forEach(policy -> policy.checkFits(equipped));
            plans.stream()
                    .filter(plan -> StartingPlan.startsAny(plan, policies))
                    .forEach(plan -> plan.on(equipped.layout()));
        }
    }

    public static int parseReplications(String text) {
        String what = "the number of replications";
        return REPLICATIONS.checkWhole(what, Numbers.parseWhole(what, text));
    }

    public static long parseSeed(String text) {
        return Numbers.parseWhole("the seed", text);
    }

    public Scenario withName(String other) {
        return new Scenario(other, replications, seed, policies, plans, conditions, measure, precision);
    }

    public Scenario withReplications(int other) {
        return new Scenario(name, other, seed, policies, plans, conditions, measure, precision);
    }

    public Scenario withSeed(long other) {
        return new Scenario(name, replications, other, policies, plans, conditions, measure, precision);
    }

    public Scenario withPolicies(List<PolicySpec> others) {
        return withPolicies(others, plans);
    }

    public Scenario withPolicies(List<PolicySpec> others, List<NamedPlan> theirPlans) {
        return new Scenario(name, replications, seed, others, theirPlans, conditions, measure, precision);
    }

    public Scenario withMeasure(@Nullable Measure other) {
        return new Scenario(name, replications, seed, policies, plans, conditions, other, precision);
    }

    public Scenario withPrecision(@Nullable Precision other) {
        return new Scenario(name, replications, seed, policies, plans, conditions, measure, other);
    }

    public Scenario withConditions(Sweep other) {
        return new Scenario(name, replications, seed, policies, plans, other, measure, precision);
    }
}
