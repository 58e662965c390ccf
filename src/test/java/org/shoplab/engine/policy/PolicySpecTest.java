package org.shoplab.engine.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.testing.Policies;
import org.shoplab.testing.Shops;

class PolicySpecTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "atc|atc",
                "ATC( k = 2.0 , b=.5 )|atc(k=2,b=0.5)",
                "wc(review=Idle,c=10)|wc(review=idle,c=10)",
                "plan()|plan"
            })
    void theLabelKeepsWhatWasGivenInOneSpelling(String typed, String label) {
        assertThat(PolicySpec.parse(typed).label()).isEqualTo(label);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            act|the policy "act" is unknown. Did you mean "atc"?
            fastest|the policy "fastest" is unknown. Use atc, bc, wc, plan, spt, edd or slack.
            wc(reveiw=idle)|policy "wc(reveiw=idle)": the parameter "reveiw" is unknown. Did you mean "review"?
            wc(review=all)|the review value "all" is unknown. Use freed or idle.
            wc(c=-1)|c is -1. Enter 0 or more.
            wc(c=NaN)|c is "NaN". Enter a number
            atc(k=0)|k is 0. Enter a number above 0.
            atc(k=1,k=2)|the parameter "k" appears twice
            atc(3)|"3" has no value
            atc(k=3|the policy "atc(k=3" cannot be read
            spt(k=1)|spt takes no parameters
            """)
    void aFaultIsNamed(String typed, String message) {
        assertThatThrownBy(() -> PolicySpec.parse(typed))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theSpecKnowsWhichPoliciesExplainThemselves() {
        assertThat(Policies.ALL)
                .allSatisfy(spec -> assertThat(
                                spec.create(Shops.randomModel(1), StopSignal.NEVER) instanceof ExplainingPolicy)
                        .isEqualTo(spec.explainsDecisions()));
    }

    @Test
    void wcRefusesAShopThatWouldExhaustMemory() {
        Shop shop = Shops.of(IntStream.range(0, 2001)
                .mapToObj(index -> Shops.job("J" + index, 1, new Operation("Saw", 1)))
                .toArray(Job[]::new));
        assertThatThrownBy(() -> new Experiment(shop, Scenario.DEFAULT))
                .hasMessageStartingWith("policy wc(c=2): 2,001 jobs times 2,001 operations");
    }
}
