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
                .isEqualTo("#009e73");
    }

    @Test
    void kindsAndVariantsDiffer() {
        assertThat(Policies.ALL)
                .map(PolicyColours::of)
                .doesNotHaveDuplicates()
                .allMatch(colour -> colour.matches("#[0-9a-f]{6}"));
    }
}
