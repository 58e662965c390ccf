package org.shoplab.lab.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.policy.Catalogue;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.testing.Policies;

class PolicyColoursTest {
    @Test
    void aPolicyKeepsItsColourHoweverItIsSpelled() {
        assertThat(PolicyColours.of(PolicySpec.parse("wc(c=2,review=freed)")))
                .isEqualTo(PolicyColours.of(PolicySpec.parse("wc")))
                .isEqualTo("hsl(164, 100%, 31%)");
    }

    @Test
    void aHorizonTurnsTheHueButLeavesTheColourStrong() {
        assertThat(PolicyColours.of(PolicySpec.parse("wc(horizon=100)"))).isEqualTo("hsl(352, 100%, 48%)");
    }

    @Test
    void theRulesForSetupsDifferInHueOrSaturationFromEveryOtherKind() {
        for (PolicySpec rule : Policies.parse("atcs", "family")) {
            int[] own = hueAndSaturation(rule);
            assertThat(Catalogue.KINDS)
                    .filteredOn(kind -> !kind.equals(rule.kind()))
                    .allMatch(kind -> {
                        int[] other = hueAndSaturation(new PolicySpec(kind, Map.of()));
                        return Math.abs(Math.IEEEremainder(own[0] - other[0], 360)) >= 30
                                || Math.abs(own[1] - other[1]) >= 30;
                    });
        }
    }

    private static int[] hueAndSaturation(PolicySpec policy) {
        return Pattern.compile("\\d+")
                .matcher(PolicyColours.of(policy))
                .results()
                .limit(2)
                .mapToInt(number -> Integer.parseInt(number.group()))
                .toArray();
    }

    @Test
    void kindsAndVariantsDiffer() {
        assertThat(Policies.ALL).map(PolicyColours::of).doesNotHaveDuplicates();
        assertThat(Policies.parse("wc", "wc(horizon=100)", "wc(horizon=200)"))
                .map(PolicyColours::of)
                .doesNotHaveDuplicates();
    }
}
