package org.shoplab.engine.experiment;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Conditions;

/**
 * A question to ask of a shop: which policies, under which conditions, how many times.
 *
 * @param replications for each cell; with a precision, at most
 * @param measure what the verdict and the precision go by; absent for the policies' own objective
 */
public record Scenario(
        String name,
        int replications,
        long seed,
        List<PolicySpec> policies,
        Sweep conditions,
        @Nullable Measure measure,
        @Nullable Precision precision) {
    public static final Range REPLICATIONS = new Range(1, 1_000_000);
    public static final int MOST_POLICIES = 20;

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
    }

    public Scenario(String name, int replications, long seed, List<PolicySpec> policies, Sweep conditions) {
        this(name, replications, seed, policies, conditions, null, null);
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
        policies.forEach(policy -> policy.checkFits(shop));
        double operations = (double) replications * cells.size() * policies.size() * shop.operationCount();
        if (operations > MOST_SIMULATED_OPERATIONS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "this would simulate %,.0f operations, and the limit is %,.0f. Use fewer replications, cells or policies.",
                    operations,
                    MOST_SIMULATED_OPERATIONS));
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
        return new Scenario(other, replications, seed, policies, conditions, measure, precision);
    }

    public Scenario withReplications(int other) {
        return new Scenario(name, other, seed, policies, conditions, measure, precision);
    }

    public Scenario withSeed(long other) {
        return new Scenario(name, replications, other, policies, conditions, measure, precision);
    }

    public Scenario withPolicies(List<PolicySpec> others) {
        return new Scenario(name, replications, seed, others, conditions, measure, precision);
    }

    public Scenario withMeasure(@Nullable Measure other) {
        return new Scenario(name, replications, seed, policies, conditions, other, precision);
    }

    public Scenario withPrecision(@Nullable Precision other) {
        return new Scenario(name, replications, seed, policies, conditions, measure, other);
    }

    public Scenario withConditions(Sweep other) {
        return new Scenario(name, replications, seed, policies, other, measure, precision);
    }
}
