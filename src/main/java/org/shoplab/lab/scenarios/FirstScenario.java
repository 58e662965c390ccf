package org.shoplab.lab.scenarios;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.text.ElapsedTime;
import org.shoplab.lab.shops.Suggestion;

/** What a new scenario's form starts with. Run as it stands, it should not take hours, even on a large shop. */
final class FirstScenario {
    private static final Duration MOST_FOR_A_POLICY = Duration.ofMinutes(5);
    private static final List<PolicySpec> QUICK_RULES = List.of(PolicySpec.parse("spt"), PolicySpec.parse("edd"));

    private final Shop shop;
    private final List<PolicySpec> slow;

    FirstScenario(Shop shop) {
        this.shop = shop;
        // The first is the baseline, and stays.
        slow = Scenario.DEFAULT.policies().stream()
                .skip(1)
                .filter(policy -> timeOf(policy).compareTo(MOST_FOR_A_POLICY) > 0)
                .toList();
    }

    private Duration timeOf(PolicySpec policy) {
        return Duration.ofSeconds((long) (policy.seconds(shop) * Scenario.DEFAULT.replications()));
    }

    Scenario scenario() {
        List<PolicySpec> policies = Stream.concat(
                        Scenario.DEFAULT.policies().stream().filter(policy -> !slow.contains(policy)),
                        slow.isEmpty() ? Stream.empty() : QUICK_RULES.stream())
                .toList();
        return new Scenario(
                "Policy comparison",
                Scenario.DEFAULT.replications(),
                Scenario.DEFAULT.seed(),
                policies,
                Suggestion.conditionsFor(shop));
    }

    /** Why some of the usual policies are missing; empty if none is. */
    String noteOnPolicies() {
        return slow.isEmpty()
                ? ""
                : "On a shop of this size, %s of %s would take very roughly %s for one core, so we suggest quicker rules to start with."
                        .formatted(
                                Words.count(Scenario.DEFAULT.replications(), "replication"),
                                Words.listed(
                                        slow.stream()
                                                .map(policy -> policy.kind().name())
                                                .toList(),
                                        "and"),
                                ElapsedTime.spoken(
                                        slow.stream().map(this::timeOf).reduce(Duration.ZERO, Duration::plus)));
    }
}
