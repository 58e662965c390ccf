package org.shoplab.lab.charts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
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
    void kindsAndVariantsDiffer() {
        assertThat(Policies.ALL).map(PolicyColours::of).doesNotHaveDuplicates();
        assertThat(Policies.parse("wc", "wc(horizon=100)", "wc(horizon=200)"))
                .map(PolicyColours::of)
                .doesNotHaveDuplicates();
    }
}
